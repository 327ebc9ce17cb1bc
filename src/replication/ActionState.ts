import { restValue, toValue } from "../input/shaping/values";
import type { ActionValue, Phase } from "../input/types/events";
import type { Peer } from "../network/peers/Peer";
import { Components, Edge, Replicated, SEQUENCES } from "./format";
import type { ReplicatedEvent } from "./types";

/** One player's action, as the server knows it. Whatever the client claims, its phases stay paired. */
export class ActionState {
	public value: ActionValue;
	private isActive = false;
	private time = -math.huge;
	private startedAt = 0;
	private run = 0;
	private sequence = 0;

	public constructor(
		private readonly action: Replicated,
		private readonly peer: Peer,
		private readonly tell: (event: ReplicatedEvent) => void,
	) {
		this.value = restValue(action.type);
	}

	/** Sets the time of the next events. It never goes back, though an unreliable change can overtake a queued end. */
	public at(time: number): this {
		this.time = math.max(this.time, time);
		return this;
	}

	/** Returns false for an edge that is out of turn. An end is never that: the server may have ended the action itself. */
	public applyEdge(edge: Edge): boolean {
		if (edge === Edge.Ended || edge === Edge.Cancelled) {
			this.finish(edge === Edge.Cancelled);
		} else if (this.action.analog !== undefined || (edge === Edge.Started && this.isActive)) {
			return false;
		} else if (edge === Edge.Started) {
			this.start(true);
		} else if (this.isActive) {
			this.report("Changed", false);
		}
		return true;
	}

	public applyValue(stamp: number, [x, y, z]: Components, isReliable: boolean): void {
		const [run, sequence] = [stamp.idiv(SEQUENCES), stamp % SEQUENCES];
		const value = toValue(this.action.type, x, y, z);
		if (!this.isActive || run !== this.run) {
			if (!isReliable) return;
			this.finish(true);
			[this.run, this.sequence] = [run, sequence];
			return this.start(value);
		}
		const ahead = (sequence - this.sequence) % SEQUENCES;
		if (ahead === 0 || ahead > SEQUENCES / 2) return;
		this.sequence = sequence;
		if (value === this.value) return;
		this.value = value;
		this.report("Changed", false);
	}

	public finish(cancelled: boolean): void {
		if (!this.isActive) return;
		this.isActive = false;
		if (this.action.type !== "position") this.value = restValue(this.action.type);
		this.report("Ended", cancelled);
	}

	private start(value: ActionValue): void {
		// A listener of the end before this start can make the player leave.
		if (this.peer.isClosed) return;
		this.isActive = true;
		this.startedAt = this.time;
		this.value = value;
		this.report("Started", false);
	}

	private report(phase: Phase, cancelled: boolean): void {
		const { value, action, time } = this;
		const isFlat = action.type === "axis2d" || action.type === "position";
		this.tell(
			table.freeze({
				action: action.name,
				phase,
				value,
				cancelled,
				time,
				duration: time - this.startedAt,
				vec2: isFlat ? (value as Vector2) : undefined,
				value1D: action.type === "axis1d" ? (value as number) : undefined,
			}),
		);
	}
}

import type { ActionValue } from "../input/types/events";
import { Frame, frameOf } from "../network/protocol/Frame";
import type { Route } from "../network/protocol/Route";
import type { Outbox } from "../network/send/Outbox";
import { Components, Edge, EDGES, quantize, RELIABLE_EVERY, Replicated, RUNS, SEQUENCES, writeValue } from "./format";

/** Sums of frame times fall a hair short of the interval. */
const SLACK = 1e-9;

function componentsOf(value: ActionValue): Components {
	if (typeIs(value, "number")) return [value, 0, 0];
	const { X, Y } = value as Vector2;
	return [X, Y, typeIs(value, "Vector2") ? 0 : (value as Vector3).Z];
}

/** One action, on its way from a client. */
export class ActionSender {
	public isActive = false;
	private run = 0;
	private sequence = 0;
	/** Quantized: the value now, and the last one sent. */
	private value = 0;
	private sent = 0;
	/** Whether the last one sent is sure to arrive. */
	private settled = true;
	private sentAt = 0;

	public constructor(
		private readonly action: Replicated,
		private readonly outbox: Outbox,
	) {}

	public start(value: ActionValue, now: number): void {
		const { analog } = this.action;
		if (analog === undefined) {
			this.isActive = this.outbox.send(this.action.edgeRoute, this.edge(Edge.Started));
			return;
		}
		this.run = (this.run + 1) % RUNS;
		this.value = quantize(this.action, componentsOf(value));
		this.isActive = this.sendValue(analog.reliable, now);
	}

	public change(value: ActionValue): void {
		if (this.action.analog === undefined) this.outbox.send(this.action.edgeRoute, this.edge(Edge.Changed));
		else this.value = quantize(this.action, componentsOf(value));
	}

	public finish(cancelled: boolean, now: number): void {
		const { analog, type: actionType } = this.action;
		// A position keeps its last value, and a delta's is the whole of its movement.
		const lastMatters = analog !== undefined && (actionType === "position" || analog.range > 1);
		if (lastMatters && (this.value !== this.sent || !this.settled)) this.sendValue(analog.reliable, now);
		this.isActive = false;
		this.outbox.sendClosing(this.action.edgeRoute, this.edge(cancelled ? Edge.Cancelled : Edge.Ended));
	}

	/** Sends a change if one is due. A value that has stopped changing is sent once more, reliably. */
	public flush(now: number): void {
		const { analog } = this.action;
		if (analog === undefined || !this.isActive || now - this.sentAt + SLACK < analog.interval) return;
		const hasChanged = this.value !== this.sent;
		if (hasChanged && (this.sequence + 1) % RELIABLE_EVERY !== 0) this.sendValue(analog.unreliable, now);
		else if (hasChanged || !this.settled) this.sendValue(analog.reliable, now);
	}

	private edge(edge: Edge): Frame {
		const bytes = buffer.create(1);
		buffer.writeu8(bytes, 0, this.action.place * EDGES + edge);
		return frameOf(bytes);
	}

	private sendValue(route: Route, now: number): boolean {
		this.sequence = (this.sequence + 1) % SEQUENCES;
		this.sent = this.value;
		this.sentAt = now;
		this.settled = route.unreliable !== true;
		const bytes = writeValue(this.action.analog!, this.run, this.sequence, this.value);
		return this.outbox.send(route, frameOf(bytes));
	}
}

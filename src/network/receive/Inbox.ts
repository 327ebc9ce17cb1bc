//!optimize 2
import { Queue } from "../../common/Queue";
import { Bucket } from "../peers/Bucket";
import type { Endpoint } from "../peers/Endpoint";
import { Lane } from "../peers/Lane";
import type { Peer } from "../peers/Peer";
import { Layout } from "../protocol/format";
import type { Limits } from "../protocol/readLimits";
import type { Route } from "../protocol/Route";
import { Budget } from "./Budget";
import type { Packet } from "./Packet";

/** No packet is this late, and by then the stamps that went to other players may have come round. */
const STAMP_SECONDS = 60;

/** What the server allows one player beside the budget for reading. */
interface Allowances {
	/** What unreliable packets may use when the budget is taken. It is charged to the budget too. */
	readonly reserve: Budget;
	/** Work for saying what is wrong with a value, and for weighing packets that are then refused. */
	readonly explaining: Bucket;
	readonly waste: Bucket;
	readonly rates: Map<Route, Bucket>;
}

/** All that has come from one peer and not reached its listeners, and the peer's budget. */
export class Inbox {
	/** Reliable packets that are not read to their end, and their footprint. */
	public readonly queue = new Queue<Packet>();
	public queued = 0;
	public isReading = false;

	public readonly lane = new Lane();
	/** Messages in middleware or in line behind it: their count, and the footprints of the reliable ones and the rest. */
	public held = 0;
	public heldFootprint = 0;
	public unreliableFootprint = 0;

	/** Of its messages that wait for a listener or a poll. */
	public waitingFootprint = 0;
	/** Whether some of its waiting messages have a listener now. Nothing newer may pass them. */
	public isBehind = false;

	/** Counts the reasons that a thread has had to stop reading: a yield, a message that is behind, the peer's leaving. */
	public interruptions = 0;
	/** Frames that went straight to their listener, and are not yet in the budget or the statistics. */
	public uncounted = 0;

	public readonly budget: Budget;
	/** On the server only: a client trusts it. */
	public readonly allowances: Allowances | undefined;
	private readonly limits: Limits;
	private readonly now: () => number;
	private readonly latest = new Map<Route, { stamp: number; time: number }>();

	public constructor(
		{ side, protocol: { limits }, now }: Endpoint,
		public readonly peer: Peer,
	) {
		this.limits = limits;
		this.now = now;
		this.budget = new Budget(side === "server" ? limits : undefined, 1, 1, limits.packetBytes);
		if (side === "client") return;
		const sideWork = { perSecond: limits.workPerSecond / 16, burst: limits.workPerSecond / 8 };
		this.allowances = {
			reserve: new Budget(limits, 1 / 4, 1 / 10, limits.unreliableBytes),
			explaining: new Bucket(sideWork, now()),
			waste: new Bucket(sideWork, now()),
			rates: new Map(),
		};
	}

	/** Whether the server stops reading until middleware lets go. An unreliable message never takes a reliable one's place. */
	public isFull(): boolean {
		const { limits } = this;
		if (this.allowances === undefined) return false;
		if (this.heldFootprint >= limits.heldFootprint) return true;
		return this.held >= limits.heldMessages && (limits.pausesWhenHeld || this.unreliableFootprint > 0);
	}

	/** The footprint that middleware may hold of frames like a route's. */
	public mostHeld(route: Route): number {
		if (this.allowances === undefined) return math.huge;
		return route.unreliable ? this.limits.heldFootprint / 2 : this.limits.heldFootprint;
	}

	/** A reliable frame is not read while the inbox is full, so only a `heldMessages` that the game set refuses one. */
	public mayHold(route: Route): boolean {
		if (this.allowances === undefined || route.isInternal) return true;
		return (
			this.held < this.limits.heldMessages &&
			!(route.unreliable && this.unreliableFootprint >= this.mostHeld(route))
		);
	}

	public hasWorkLeft(): boolean {
		this.budget.refill(this.now());
		return this.budget.work > 0;
	}

	/** Says whether a frame of a "latest" route is newer than all that were delivered, and then counts it as delivered. */
	public takeIfNewer(route: Route, stamp: number): boolean {
		const time = this.now();
		const last = this.latest.get(route);
		if (last !== undefined && time - last.time < STAMP_SECONDS) {
			const ahead = (stamp - last.stamp) % Layout.Stamps;
			if (ahead === 0 || ahead > Layout.Stamps / 2) return false;
		}
		this.latest.set(route, { stamp, time });
		return true;
	}

	/** Counts one frame against its route's `rate`, and says whether it is within it. */
	public isWithinRate(route: Route, now: number): boolean {
		const { rates } = this.allowances!;
		let bucket = rates.get(route);
		if (bucket === undefined) {
			bucket = new Bucket(route.rate!, now);
			rates.set(route, bucket);
		}
		return bucket.take(1, now);
	}
}

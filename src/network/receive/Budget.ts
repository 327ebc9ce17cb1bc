//!native
//!optimize 2
import type { Limits } from "../protocol/readLimits";

/** What the network's own steps cost, in the codec's units of work. */
export const enum Work {
	Packet = 256,
	/** A frame that goes straight to its listener, decoding included; and any other, without it. */
	DirectFrame = 192,
	Frame = 64,
	/** A thread, a timer or a queue's entry. */
	Bookkeeping = 512,
	Report = 256,
	/** A listener's throw, with its traceback. */
	Throw = 2048,
	/** Saying why a read failed costs this, plus so many times the read. */
	Explanation = 2000,
	ExplanationFactor = 8,
	/** A unit of work makes at most this much of a decoded value, and weighs this much of a blob, in bytes. */
	Footprint = 16,
	WeighedFootprint = 8,
}

/** Sums of frame times fall a hair short of a whole token. */
const SLACK = 1e-6;

/** How much more the server reads from one player: three token buckets, which start full. Work can go into debt. */
export class Budget {
	public messages = math.huge;
	public bytes = math.huge;
	public work = math.huge;
	/** When it was last refilled. */
	public time = 0;

	/**
	 * @param limits Without them it never runs out.
	 * @param share The part of each limit that it gets.
	 * @param seconds How many seconds' worth it holds.
	 * @param packetBytes It holds that many bytes at least.
	 */
	public constructor(
		private readonly limits?: Limits,
		private readonly share = 1,
		private readonly seconds = 1,
		private readonly packetBytes = 0,
	) {}

	public refill(now: number): void {
		const { limits, share } = this;
		if (limits === undefined) return;
		const passed = math.max(0, now - this.time) * share;
		const held = this.seconds * share;
		const { messagesPerSecond, bytesPerSecond, workPerSecond } = limits;
		this.time = now;
		this.messages = math.min(
			this.messages + passed * messagesPerSecond,
			math.max(1, held * messagesPerSecond) + SLACK,
		);
		this.bytes = math.min(
			this.bytes + passed * bytesPerSecond,
			math.max(this.packetBytes, held * bytesPerSecond) + SLACK,
		);
		// Half as much, since all of it can be spent in one frame.
		this.work = math.min(this.work + passed * workPerSecond, (held * workPerSecond) / 2);
	}

	/** The limit that keeps it from reading a frame, and first a packet of `bytes`, if any does. */
	public shortOf(bytes: number): "messagesPerSecond" | "bytesPerSecond" | "workPerSecond" | undefined {
		if (this.messages < 1) return "messagesPerSecond";
		if (this.work <= 0) return "workPerSecond";
		return bytes > 0 && this.bytes < bytes ? "bytesPerSecond" : undefined;
	}
}

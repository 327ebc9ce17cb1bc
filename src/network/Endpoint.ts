//!optimize 2
import { fail } from "../common/fail";
import { Encoder } from "./Encoder";
import { Allowance } from "./limits/Allowance";
import { Link } from "./Link";
import { Pipeline } from "./middleware/Pipeline";
import type { Traffic } from "./NetworkStats";
import type { Packet } from "./packet/Batch";
import type { Receiver } from "./packet/readFrames";
import { greetingOf } from "./protocol/greetingOf";
import type { Protocol } from "./protocol/Protocol";
import { Reporter } from "./Reporter";
import { Timers } from "./Timers";
import type { Transport } from "./Transport";
import type { Side } from "./types";

/** Why nothing more of a conversation will arrive. Only after `"left"` and `"destroyed"` is the link closed. */
export type Ending = "left" | "destroyed" | "mismatched" | "restarted";

/** Where the parts above an endpoint hear from it. */
export interface Hooks {
	readonly ended: Array<(link: Link, reason: Ending) => void>;
	/** Some of the peer's reliable frames were dropped unread. */
	readonly lost: Array<(link: Link) => void>;
	/** The last chance to send in this frame. */
	readonly flushing: Array<() => void>;
	/** Before the last flush, and after every link has ended. */
	readonly destroying: Array<() => void>;
	readonly destroyed: Array<() => void>;
}

/** One side's links, and the flush. It knows nothing of messages. */
export class Endpoint {
	public readonly reporter: Reporter;
	/** By code. Whoever added a route to the protocol puts its receiver here. */
	public readonly receivers = new Map<number, Receiver>();
	public readonly links = new Set<Link>();
	public readonly traffic: Traffic = {
		messagesSent: 0,
		messagesReceived: 0,
		packetsSent: 0,
		packetsReceived: 0,
		bytesSent: 0,
		bytesReceived: 0,
	};
	public readonly hooks: Hooks = { ended: [], lost: [], flushing: [], destroying: [], destroyed: [] };
	public readonly now: () => number;
	public readonly timers: Timers;
	public readonly encoder: Encoder;
	public readonly pipeline: Pipeline;
	public readonly greeting: string;
	/** On the server: when the packet that is being read arrived. */
	public arrivedAt = 0;
	public isDestroyed = false;

	public constructor(
		public readonly side: Side,
		public readonly protocol: Protocol,
		private readonly transport: Transport,
	) {
		this.now = transport.now;
		this.reporter = new Reporter(transport.now);
		this.timers = new Timers(transport.now);
		this.encoder = new Encoder(side, protocol.limits);
		this.pipeline = new Pipeline(side, protocol);
		this.greeting = greetingOf(protocol);
	}

	public checkAlive(caller: string): void {
		if (this.isDestroyed) fail(`${this.side}:${caller}`, "this network has been destroyed.");
	}

	public openLink(player: defined | undefined): Link {
		const { limits } = this.protocol;
		const allowance = this.side === "server" ? new Allowance(limits, this.now()) : undefined;
		const link = new Link(player, limits, this.traffic, allowance);
		this.links.add(link);
		return link;
	}

	/** Lets go of everything that is held for a conversation. */
	public finish(link: Link, reason: Ending): void {
		if (reason === "left" || reason === "destroyed") {
			link.isClosed = true;
			this.links.delete(link);
		}
		link.empty();
		for (const hook of this.hooks.ended) hook(link, reason);
	}

	/** Once a frame. */
	public step(): void {
		this.reporter.step();
		this.timers.step();
		this.flush();
	}

	public flush(): void {
		for (const hook of this.hooks.flushing) hook();
		let overflowed: Map<Link, number> | undefined;
		for (const link of this.links) {
			this.flushLink(link);
			if (link.overflow > 0) {
				overflowed ??= new Map();
				overflowed.set(link, link.overflow);
				link.overflow = 0;
			}
		}
		// Only after the loop, since an error listener may add links.
		if (overflowed === undefined) return;
		for (const [link, count] of overflowed) {
			const detail = `dropped ${count} outgoing: the other side has not created this network, and "limits.backlogBytes" is used up.`;
			this.reporter.report("backlog", link.player, undefined, detail);
		}
	}

	public destroy(): void {
		if (this.isDestroyed) return;
		this.isDestroyed = true;
		for (const hook of this.hooks.destroying) hook();
		for (const link of this.links) link.outbound.skipAhead();
		this.flush();
		for (const link of table.clone(this.links)) this.finish(link, "destroyed");
		for (const hook of this.hooks.destroyed) hook();
		this.timers.clear();
		this.reporter.listeners.disconnectAll();
		this.transport.close();
	}

	public flushLink(link: Link): void {
		if (!link.isReachable) return;
		if (link.batch.size > 0 || link.owesGreeting) {
			const packets = link.batch.take();
			if (link.owesGreeting) {
				link.owesGreeting = false;
				const first = packets[0] as Packet | undefined;
				const frames = first === undefined ? "" : buffer.tostring(first.bytes);
				packets[0] = { bytes: buffer.fromstring(this.greeting + frames), blobs: first?.blobs };
			}
			this.transmit(link, packets, false);
		}
		const { unreliableBatch } = link;
		if (unreliableBatch !== undefined && unreliableBatch.size > 0)
			this.transmit(link, unreliableBatch.take(), true);
	}

	private transmit(link: Link, packets: ReadonlyArray<Packet>, unreliable: boolean): void {
		for (const { bytes, blobs } of packets) {
			this.traffic.packetsSent += 1;
			this.traffic.bytesSent += buffer.len(bytes);
			this.transport.send(link.player, bytes, blobs, unreliable);
		}
	}
}

//!optimize 2
import { describe } from "../common/describe";
import { Link } from "./Link";
import type { Traffic } from "./NetworkStats";
import type { Packet } from "./packet/Batch";
import { BLOB_BYTES, GREETING_MARK } from "./packet/format";
import { readFrames, Receiver } from "./packet/readFrames";
import { greetingOf } from "./protocol/greetingOf";
import type { Protocol } from "./protocol/Protocol";
import { Reporter } from "./Reporter";
import type { Transport } from "./Transport";
import type { Side } from "./types";

/** One side's packets: the handshake, the checks ahead of decoding, and the flush. It knows nothing of messages. */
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
	public isDestroyed = false;
	private readonly greeting: string;

	public constructor(
		public readonly side: Side,
		public readonly protocol: Protocol,
		private readonly transport: Transport,
	) {
		this.reporter = new Reporter(transport.now);
		this.greeting = greetingOf(protocol);
	}

	public openLink(player: defined | undefined): Link {
		const link = new Link(player, this.protocol.limits);
		this.links.add(link);
		return link;
	}

	public closeLink(link: Link): void {
		link.isClosed = true;
		link.batch.take();
		this.links.delete(link);
	}

	public receive(link: Link, packet: unknown, blobs: unknown): void {
		if (link.isClosed) return;
		this.traffic.packetsReceived += 1;
		if (!typeIs(packet, "buffer")) return this.refuse(link, `expected a buffer, got ${describe(packet)}`);
		const length = buffer.len(packet);
		this.traffic.bytesReceived += length;
		if (blobs !== undefined && !typeIs(blobs, "table")) {
			return this.refuse(link, `expected a list of blobs, got ${describe(blobs)}`);
		}
		if (length === 0) return this.refuse(link, "the packet is empty");

		const blobList = blobs as ReadonlyArray<unknown> | undefined;
		const start = this.opensWithGreeting(packet) ? this.greeting.size() : 0;
		const limit = this.side === "server" ? this.protocol.limits.packetBytes : math.huge;
		const size = length - start + (blobList === undefined ? 0 : blobList.size() * BLOB_BYTES);
		if (size > limit) {
			const detail = `a packet of ${size} bytes is over the limit of ${limit}, and was not read.`;
			return this.reporter.report("oversized", link.player, undefined, detail);
		}

		if (start > 0) this.hearGreeting(link, buffer.readstring(packet, 0, start));
		if (link.agreement === "matched") {
			const problem = readFrames(this.receivers, link, packet, start, blobList, limit - (length - start));
			if (problem !== undefined) this.refuse(link, problem);
		} else if (link.agreement === "unknown" && this.side === "server") {
			// A client says nothing here: what reaches it ahead of a greeting was for a network that it has destroyed.
			this.refuse(link, "the packet came before the handshake");
		}
	}

	public flush(): void {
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
		this.flush();
		for (const link of this.links) this.closeLink(link);
		this.reporter.listeners.disconnectAll();
		this.transport.close();
	}

	public flushLink(link: Link): void {
		if (!link.isReachable || (link.batch.size === 0 && !link.owesGreeting)) return;
		const packets = link.batch.take();
		if (link.owesGreeting) {
			link.owesGreeting = false;
			const first = packets[0] as Packet | undefined;
			const frames = first === undefined ? "" : buffer.tostring(first.bytes);
			packets[0] = { bytes: buffer.fromstring(this.greeting + frames), blobs: first?.blobs };
		}
		for (const { bytes, blobs } of packets) {
			this.traffic.packetsSent += 1;
			this.traffic.bytesSent += buffer.len(bytes);
			this.transport.send(link.player, bytes, blobs);
		}
	}

	private opensWithGreeting(packet: buffer): boolean {
		return (
			buffer.readu8(packet, 0) === 0 &&
			buffer.len(packet) >= this.greeting.size() &&
			buffer.readstring(packet, 0, GREETING_MARK.size()) === GREETING_MARK
		);
	}

	/** The client greets first. The server answers even a wrong greeting, so that both sides can tell of it. */
	private hearGreeting(link: Link, greeting: string): void {
		if (this.side === "server") {
			link.isReachable = true;
			link.owesGreeting = true;
		}
		if (greeting === this.greeting) {
			link.agreement = "matched";
		} else if (link.agreement !== "mismatched") {
			link.agreement = "mismatched";
			link.batch.take();
			const detail = `the client and the server have different configs for the network ${describe(this.protocol.name)}, so nothing will pass between them. Create it in one shared module.`;
			this.reporter.report("mismatch", link.player, undefined, detail);
		}
	}

	private refuse(link: Link, problem: string): void {
		this.reporter.report("malformed", link.player, undefined, `${problem}.`);
	}
}

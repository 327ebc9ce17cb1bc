//!optimize 2
import { fail } from "../common/fail";
import type { Connection } from "../common/Listeners";
import { sortedKeys } from "../common/sortedKeys";
import { unknownName } from "../common/suggest";
import type { Endpoint } from "./Endpoint";
import type { Link } from "./Link";
import { Mailbox } from "./Mailbox";
import type { NetworkStats } from "./NetworkStats";
import { BLOB_BYTES, LONGEST_HEADER } from "./packet/format";
import { writeHeader } from "./packet/writeHeader";
import type { Route } from "./protocol/Route";
import type { Side } from "./types";

/** The user's messages on one side: from a name and a value to frames, and from frames to listeners. */
export class Messages {
	private readonly outgoing: ReadonlyMap<string, Route>;
	private readonly mailboxes = new Map<string, Mailbox>();
	private readonly otherSide: Side;
	private readonly blobs = new Array<defined>();
	/** Only what goes to the server is limited. */
	private readonly largestFrame: number;

	public constructor(public readonly endpoint: Endpoint) {
		const { side, protocol } = endpoint;
		this.otherSide = side === "server" ? "client" : "server";
		this.outgoing = protocol.messages[side];
		this.largestFrame = side === "client" ? protocol.limits.packetBytes : math.huge;
		for (const [name, route] of protocol.messages[this.otherSide]) {
			const mailbox = new Mailbox(route, endpoint);
			this.mailboxes.set(name, mailbox);
			endpoint.receivers.set(route.code, mailbox);
		}
	}

	/** Encodes once, and batches the frame on the first `count` of `links`. Throws before it touches any of them. */
	public send(caller: string, name: string, data: unknown, links: ReadonlyArray<Link>, count: number): void {
		const { endpoint, blobs } = this;
		const route = this.outgoing.get(name);
		if (route === undefined || endpoint.isDestroyed) this.refuse(caller, name, endpoint.side);
		const [source, length] = route.payload.write(data, blobs);
		const blobCount = blobs.size();
		if (LONGEST_HEADER + length + blobCount * BLOB_BYTES > this.largestFrame) this.checkSize(route, length);
		let sent = 0;
		for (const index of $range(1, count)) {
			if (links[index - 1].send(route, source, length, blobs)) sent += 1;
		}
		endpoint.traffic.messagesSent += sent;
		if (blobCount > 0) blobs.clear();
	}

	public listen(caller: "on" | "once", name: string, listener: Callback): Connection {
		const mailbox = this.mailboxes.get(name);
		if (mailbox === undefined || this.endpoint.isDestroyed) this.refuse(caller, name, this.otherSide);
		return mailbox.listen(listener, caller);
	}

	/** Lets go of everything that is held for a peer. */
	public close(link: Link): void {
		this.endpoint.closeLink(link);
		for (const [, mailbox] of this.mailboxes) mailbox.waiting?.forget(link);
	}

	public getStats(): NetworkStats {
		const { traffic, reporter, links } = this.endpoint;
		let pendingBytes = 0;
		for (const link of links) pendingBytes += link.batch.size;
		let waitingMessages = 0;
		for (const [, mailbox] of this.mailboxes) waitingMessages += mailbox.waiting?.count() ?? 0;
		return { ...traffic, errors: reporter.count, peers: links.size(), pendingBytes, waitingMessages };
	}

	public destroy(): void {
		this.endpoint.destroy();
		for (const [, mailbox] of this.mailboxes) {
			mailbox.listeners.disconnectAll();
			mailbox.waiting = undefined;
		}
	}

	public checkAlive(caller: string): void {
		if (this.endpoint.isDestroyed) fail(`${this.endpoint.side}:${caller}`, "this network has been destroyed.");
	}

	private checkSize(route: Route, length: number): void {
		const blobCount = this.blobs.size();
		const header = writeHeader(buffer.create(LONGEST_HEADER), 0, route, length, blobCount);
		const size = header + length + blobCount * BLOB_BYTES;
		if (size <= this.largestFrame) return;
		this.blobs.clear();
		fail(
			route.name,
			`${size} bytes is over the limit of ${this.largestFrame}. Send less, or raise "limits.packetBytes".`,
		);
	}

	/** Explains why `name` cannot be used where a message from `sender` is needed. */
	private refuse(caller: string, name: string, sender: Side): never {
		this.checkAlive(caller);
		const { side, protocol } = this.endpoint;
		const actualSender = sender === "server" ? "client" : "server";
		const place = `${side}:${caller}`;
		if (!protocol.messages[actualSender].has(name)) {
			fail(place, unknownName("message", name, sortedKeys(protocol.messages[sender])));
		}
		const verb = sender === side ? "send" : "listen for";
		fail(
			place,
			`"${name}" is sent by the ${actualSender}, so the ${side} cannot ${verb} it. Change its "from" to allow that.`,
		);
	}
}

//!optimize 2
import { describe } from "../common/describe";
import type { Endpoint } from "./Endpoint";
import type { Link } from "./Link";
import type { NetworkErrorCode } from "./NetworkError";
import { GREETING_MARK } from "./packet/format";
import { readFrames, TOO_LARGE, TOO_MANY } from "./packet/readFrames";
import { weighBlobs } from "./packet/weighBlobs";

type Verdict = LuaTuple<[code?: NetworkErrorCode, detail?: string]>;

function opensWithGreeting({ greeting }: Endpoint, packet: buffer): boolean {
	return (
		buffer.readu8(packet, 0) === 0 &&
		buffer.len(packet) >= greeting.size() &&
		buffer.readstring(packet, 0, GREETING_MARK.size()) === GREETING_MARK
	);
}

/** The client greets first. The server answers even a wrong greeting, so that both sides can tell of it. */
function hearGreeting(endpoint: Endpoint, link: Link, greeting: string): void {
	if (endpoint.side === "server") {
		link.isReachable = true;
		link.owesGreeting = true;
	}
	if (greeting === endpoint.greeting) {
		// A second greeting is from a new network, which knows nothing of what the last one held.
		const isAnew = link.agreement === "matched" && endpoint.side === "server";
		link.agreement = "matched";
		if (isAnew) endpoint.finish(link, "restarted");
	} else if (link.agreement !== "mismatched") {
		link.agreement = "mismatched";
		endpoint.finish(link, "mismatched");
		const detail = `the client and the server have different configs for the network ${describe(endpoint.protocol.name)}, so nothing will pass between them. Create it in one shared module.`;
		endpoint.reporter.report("mismatch", link.player, undefined, detail);
	}
}

function flood(limit: string): Verdict {
	return $tuple("flood", `dropped the rest of a packet, as the player is over "limits.${limit}".`);
}

/** Gives the reason if any of the packet was left unread. Every limit is applied before anything is decoded. */
function read(endpoint: Endpoint, link: Link, packet: unknown, blobs: unknown, unreliable: boolean): Verdict {
	const { allowance } = link;
	if (allowance !== undefined) {
		endpoint.arrivedAt = endpoint.now();
		if (!allowance.messages.take(1, endpoint.arrivedAt)) return flood("messagesPerSecond");
	}
	if (!typeIs(packet, "buffer")) return $tuple("malformed", `expected a buffer, got ${describe(packet)}.`);
	const length = buffer.len(packet);
	endpoint.traffic.bytesReceived += length;
	if (blobs !== undefined && !typeIs(blobs, "table")) {
		return $tuple("malformed", `expected a list of blobs, got ${describe(blobs)}.`);
	}
	if (length === 0) return $tuple("malformed", "the packet is empty.");

	const blobList = blobs as ReadonlyArray<unknown> | undefined;
	const start = !unreliable && opensWithGreeting(endpoint, packet) ? endpoint.greeting.size() : 0;
	const limit = allowance === undefined ? math.huge : endpoint.protocol.limits.packetBytes;
	const size = length - start + (blobList === undefined || allowance === undefined ? 0 : weighBlobs(blobList, limit));
	if (size > limit)
		return $tuple("oversized", `a packet of ${size} bytes is over the limit of ${limit}, and was not read.`);
	if (start > 0) hearGreeting(endpoint, link, buffer.readstring(packet, 0, start));
	if (allowance !== undefined && !allowance.bytes.take(size, endpoint.arrivedAt)) return flood("bytesPerSecond");

	if (link.agreement === "matched") {
		const problem = readFrames(endpoint.receivers, link, packet, start, blobList, limit - (length - start));
		if (problem === TOO_MANY) return flood("messagesPerSecond");
		if (problem === TOO_LARGE) return flood("bytesPerSecond");
		if (problem !== undefined) return $tuple("malformed", `${problem}.`);
	} else if (link.agreement === "unknown" && endpoint.side === "server") {
		// A client says nothing here: what reaches it ahead of a greeting overtook it, or was for an earlier network.
		return $tuple("malformed", "the packet came before the handshake.");
	}
	return $tuple();
}

/** Takes a packet as the peer sent it, so both arguments may be anything. */
export function receivePacket(
	endpoint: Endpoint,
	link: Link,
	packet: unknown,
	blobs: unknown,
	unreliable: boolean,
): void {
	if (link.isClosed) return;
	endpoint.traffic.packetsReceived += 1;
	const [code, detail] = read(endpoint, link, packet, blobs, unreliable);
	if (code === undefined) return;
	if (!unreliable) {
		for (const hook of endpoint.hooks.lost) hook(link);
	}
	endpoint.reporter.report(code, link.player, undefined, detail!);
}

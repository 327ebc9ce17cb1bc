//!optimize 2
import type { Endpoint } from "../peers/Endpoint";
import type { Peer } from "../peers/Peer";
import { controlFootprint, MOST_LOSSES, writeControl } from "../protocol/control";
import { PACKET_FOOTPRINT } from "../protocol/format";
import type { Batch } from "./Batch";
import type { Chunk } from "./Chunk";
import type { Outbox } from "./Outbox";

const NO_FRAMES: Chunk = { bytes: buffer.create(0), blobs: undefined, weight: 0, footprint: 0 };

/** Gives the engine's error, if it threw. */
function sendPacket(
	endpoint: Endpoint,
	player: defined | undefined,
	bytes: buffer,
	chunk: Chunk,
	unreliable: boolean,
): string | undefined {
	const [ok, problem] = pcall(endpoint.transport.send, player, bytes, chunk.blobs, unreliable);
	if (!ok) return tostring(problem);
	const { traffic } = endpoint;
	traffic.packetsSent += 1;
	traffic.bytesSent += buffer.len(bytes);
	return undefined;
}

export function owesControl(peer: Peer): boolean {
	return peer.owesGreeting || peer.owedGrants > 0 || peer.owedLosses !== undefined;
}

/** Sends a chunk behind all that the peer is owed, which stays owed if that fails. */
function sendWithControl(endpoint: Endpoint, peer: Peer, chunk: Chunk, asks: boolean): string | undefined {
	const owed = peer.owedLosses ?? [];
	const losses = owed.move(0, MOST_LOSSES - 1, 0, []);
	const greeting = peer.owesGreeting ? endpoint.greeting : undefined;
	const control = writeControl({ greeting, asks, grants: peer.owedGrants, losses });
	const bytes = buffer.create(control.size() + buffer.len(chunk.bytes));
	buffer.writestring(bytes, 0, control);
	buffer.copy(bytes, control.size(), chunk.bytes);
	const problem = sendPacket(endpoint, peer.player, bytes, chunk, false);
	if (problem !== undefined) return problem;
	peer.owesGreeting = false;
	peer.owedGrants = 0;
	peer.owedLosses = owed.size() > MOST_LOSSES ? owed.move(MOST_LOSSES, owed.size() - 1, 0, []) : undefined;
	return undefined;
}

/** Tells a peer of the losses that it is still owed, window or not, since there will be no later packet. */
export function transmitLosses(endpoint: Endpoint, peer: Peer): void {
	while (peer.isReachable && peer.owedLosses !== undefined) {
		if (sendWithControl(endpoint, peer, NO_FRAMES, false) !== undefined) return;
	}
}

/** Sends a reliable batch as far as the window allows. */
function sendReliable(endpoint: Endpoint, peer: Peer, batch: Batch): string | undefined {
	const { window } = peer;
	let failure: string | undefined;
	let isFirst = true;
	while (window === undefined || window.isOpen(peer.agreement === "matched")) {
		const chunk = batch.next() ?? (isFirst && owesControl(peer) ? NO_FRAMES : undefined);
		if (chunk === undefined) break;
		// Never less than the server counts, or keeping to the window could be taken for a flood.
		const footprint = chunk.footprint + PACKET_FOOTPRINT + controlFootprint(peer.owedLosses?.size() ?? 0);
		const asks = window !== undefined && window.mustAsk(footprint);
		const problem =
			asks || owesControl(peer)
				? sendWithControl(endpoint, peer, chunk, asks)
				: sendPacket(endpoint, peer.player, chunk.bytes, chunk, false);
		if (problem !== undefined) failure = problem;
		else window?.countSent(footprint);
		isFirst = false;
	}
	return failure;
}

/** Sends the tails of the shared batches, as they are, to a player who is due nothing else. */
export function transmitTails(
	endpoint: Endpoint,
	player: defined,
	reliable?: Chunk,
	unreliable?: Chunk,
): string | undefined {
	const failure = reliable && sendPacket(endpoint, player, reliable.bytes, reliable, false);
	return (unreliable && sendPacket(endpoint, player, unreliable.bytes, unreliable, true)) ?? failure;
}

/**
 * Sends a peer's batches as packets, with the tails of the shared batches, which the caller clears afterwards. Gives the
 * engine's error if a packet was lost to it.
 */
export function transmit(
	endpoint: Endpoint,
	{ peer, reliable, unreliable }: Outbox,
	reliableTail?: Chunk,
	unreliableTail?: Chunk,
): string | undefined {
	if (reliableTail !== undefined) reliable.takeRest(reliableTail);
	if (unreliableTail !== undefined) unreliable.takeRest(unreliableTail);
	let failure = peer.isReachable ? sendReliable(endpoint, peer, reliable) : undefined;
	for (let chunk = unreliable.next(); chunk !== undefined; chunk = unreliable.next()) {
		failure = sendPacket(endpoint, peer.player, chunk.bytes, chunk, true) ?? failure;
	}
	if (reliableTail !== undefined) reliable.rewindShared();
	if (unreliableTail !== undefined) unreliable.rewindShared();
	return failure;
}

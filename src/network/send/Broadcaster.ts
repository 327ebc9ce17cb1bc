//!optimize 2
import type { Pipeline } from "../middleware/Pipeline";
import type { Endpoint } from "../peers/Endpoint";
import type { Roster } from "../peers/Roster";
import { Layout } from "../protocol/format";
import type { Frame } from "../protocol/Frame";
import type { Route } from "../protocol/Route";
import { Batch } from "./Batch";
import type { Outbox } from "./Outbox";
import { Sender, SHARED_FRAME_BYTES } from "./Sender";

/** A shared batch is handed out at this size, which bounds what a peer with frames of its own has to copy. */
const SHARED_BATCH_BYTES = 16384;

/** One shared batch, and the batches of the peers that take from it. */
interface Channel {
	readonly batch: Batch;
	readonly limit: number;
	readonly sharers: Set<Batch>;
}

function createChannel(packetBytes: number): Channel {
	return { batch: new Batch(math.huge), limit: math.min(packetBytes, SHARED_BATCH_BYTES), sharers: new Set() };
}

/** The server's sender, and its broadcasts: each is written once, however many players get it. */
export class Broadcaster {
	public readonly sender: Sender;
	private readonly reliable: Channel;
	private readonly unreliable: Channel;
	/** Those whom the broadcast in hand does not reach through the shared batch. */
	private readonly apart = new Array<Outbox>();

	public constructor(
		private readonly endpoint: Endpoint,
		private readonly pipeline: Pipeline,
		private readonly roster: Roster,
	) {
		const { hooks, protocol } = endpoint;
		const reliable = createChannel(protocol.limits.packetBytes);
		const unreliable = createChannel(protocol.limits.unreliableBytes);
		this.reliable = reliable;
		this.unreliable = unreliable;
		// Ahead of the sender's own hook, which forgets the outbox.
		hooks.ended.push((peer) => {
			const outbox = this.sender.outboxes.get(peer.player);
			if (!peer.isClosed || outbox?.peer !== peer) return;
			reliable.sharers.delete(outbox.reliable);
			unreliable.sharers.delete(outbox.unreliable);
		});
		this.sender = new Sender(endpoint, pipeline, { reliable: reliable.batch, unreliable: unreliable.batch });
		hooks.changed.push((peer) => {
			const outbox = this.sender.outboxOf(peer)!;
			reliable.sharers.add(outbox.reliable);
			unreliable.sharers.add(outbox.unreliable);
		});
		hooks.flushing.push(() => {
			reliable.batch.handOut(reliable.sharers);
			unreliable.batch.handOut(unreliable.sharers);
		});
	}

	/** Sends a frame to everyone whom the roster's last choice left out. */
	public sendToRest(route: Route, data: unknown, frame: Frame): void {
		const { roster, sender, apart } = this;
		const isUnreliable = route.unreliable;
		const { batch: shared, limit, sharers } = isUnreliable ? this.unreliable : this.reliable;
		const weight = Layout.LongestHeader + frame.length + frame.weight;
		if (weight > math.min(limit, SHARED_FRAME_BYTES) || this.pipeline.handlers.has(route)) {
			return sender.send(route, data, frame, roster.chooseRest());
		}
		if (shared.weight() + weight > limit) shared.handOut(sharers);

		const { outboxes } = sender;
		const { choice } = roster;
		let reached = 0;
		for (const player of roster.transport.getPlayers()) {
			const outbox = outboxes.get(player) ?? (roster.peerOf(player) && outboxes.get(player));
			if (outbox === undefined) continue;
			const batch = isUnreliable ? outbox.unreliable : outbox.reliable;
			if (batch.isOpen && outbox.peer.lastChoice !== choice) {
				reached += 1;
			} else {
				batch.takeShared();
				apart.push(outbox);
			}
		}
		shared.add(route, frame, undefined);
		this.endpoint.traffic.messagesSent += reached;
		for (const outbox of apart) {
			(isUnreliable ? outbox.unreliable : outbox.reliable).skipShared();
			if (outbox.peer.lastChoice !== choice) outbox.send(route, frame);
		}
		apart.clear();
	}
}

//!optimize 2
import type { Endpoint } from "../peers/Endpoint";
import { Lane } from "../peers/Lane";
import type { Peer } from "../peers/Peer";
import { copyFrame, Frame } from "../protocol/Frame";
import type { Route } from "../protocol/Route";
import { Batch } from "./Batch";
import type { Chunk } from "./Chunk";
import type { SharedBatch, SharedBatches } from "./SharedBatch";

/** All that is on its way to one peer. Nothing here runs user code, so one scratch frame lasts a whole broadcast. */
export class Outbox {
	public readonly reliable: Batch;
	public readonly unreliable: Batch;
	public readonly lane = new Lane(() => this.refresh());
	/** Frames that there was no room for, since the last flush. */
	public overflow = 0;

	public constructor(
		private readonly endpoint: Endpoint,
		public readonly peer: Peer,
		private readonly shared: SharedBatches | undefined,
	) {
		const { limits } = endpoint.protocol;
		this.reliable = new Batch(limits.packetBytes, shared?.reliable.batch);
		this.unreliable = new Batch(limits.unreliableBytes, shared?.unreliable.batch);
	}

	/** After a change to the peer or the lane. */
	public refresh(): void {
		if (this.peer.isClosed) return;
		this.peer.wake();
		const { isReachable, agreement } = this.peer;
		this.setOpen(
			this.reliable,
			this.shared?.reliable,
			isReachable && agreement !== "mismatched" && !this.lane.isBusy,
		);
		this.setOpen(this.unreliable, this.shared?.unreliable, agreement === "matched");
	}

	/** Drops all that it holds, and says whether any of that was reliable. */
	public empty(): boolean {
		const { reliable, unreliable, shared } = this;
		const hasUnsent = !this.lane.clear().isEmpty() || reliable.weight() > 0;
		reliable.clear();
		unreliable.clear();
		if (!this.peer.isClosed) return hasUnsent;
		this.setOpen(reliable, shared?.reliable, false);
		this.setOpen(unreliable, shared?.unreliable, false);
		return hasUnsent;
	}

	/**
	 * Sends a frame after all that were sent before it. Returns false if it is known to be lost.
	 *
	 * @param chunk The same frame with its header, for a large one that several peers share.
	 */
	public send(route: Route, frame: Frame, id?: number, chunk?: Chunk): boolean {
		if (!this.lane.isBusy || route.unreliable) return this.append(route, frame, id, chunk);
		// With a chunk, only the frame's sizes are read.
		this.appendLater(
			route,
			chunk === undefined
				? copyFrame(frame)
				: { ...frame, bytes: chunk.bytes, blobs: chunk.blobs ?? frame.blobs },
			id,
			chunk,
		);
		return true;
	}

	/** Batches a frame now, and says whether it did. */
	public append(route: Route, frame: Frame, id?: number, chunk?: Chunk): boolean {
		const { peer, endpoint } = this;
		const batch = route.unreliable ? this.unreliable : this.reliable;
		peer.wake();
		if (route.unreliable) {
			// It could overtake the greeting, and is not worth holding back.
			if (peer.isClosed || peer.agreement !== "matched") return false;
		} else if (peer.isClosed || peer.agreement === "mismatched") {
			return false;
		} else if ((!peer.isReachable || peer.window !== undefined) && !this.hasRoom(frame.length + frame.weight)) {
			this.overflow += 1;
			return false;
		}
		if (chunk === undefined) batch.add(route, frame, id);
		else batch.addChunk(chunk);
		endpoint.traffic.messagesSent += 1;
		endpoint.counts?.countSent(route, frame, 1);
		return true;
	}

	/** Whether it may keep that many more bytes for a peer that is not there yet, or is behind a window. */
	public hasRoom(weight: number): boolean {
		const { backlogBytes, unsentBytes } = this.endpoint.protocol.limits;
		return this.reliable.weight() + weight < (this.peer.isReachable ? unsentBytes : backlogBytes);
	}

	/** As `send`, for a small frame that ends what an earlier one began, and so must not be lost for want of room. */
	public sendClosing(route: Route, frame: Frame): void {
		this.lane.follow(() => {
			if (this.peer.isClosed || this.peer.agreement === "mismatched") return;
			this.peer.wake();
			this.reliable.add(route, frame, undefined);
			this.endpoint.traffic.messagesSent += 1;
		});
	}

	private setOpen(batch: Batch, shared: SharedBatch | undefined, isOpen: boolean): void {
		batch.setOpen(isOpen);
		const { player } = this.peer;
		if (shared === undefined || shared.open.has(player) === isOpen) return;
		shared.openCount += isOpen ? 1 : -1;
		if (isOpen) shared.open.add(player);
		else shared.open.delete(player);
	}

	/** Apart from `send` so that it makes no closure. */
	private appendLater(route: Route, frame: Frame, id: number | undefined, chunk: Chunk | undefined): void {
		this.lane.follow(() => this.append(route, frame, id, chunk));
	}
}

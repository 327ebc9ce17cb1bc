//!optimize 2
import { copyFrame } from "./Frame";
import { Lane } from "./Lane";
import type { Allowance } from "./limits/Allowance";
import { Batch } from "./packet/Batch";
import { weighBlobs } from "./packet/weighBlobs";
import type { Traffic } from "./NetworkStats";
import type { Limits } from "./protocol/readLimits";
import type { Route } from "./protocol/Route";

/** All that one side holds for one peer: a player on the server, the server on a client. */
export class Link {
	public readonly batch: Batch;
	/** Made on first need. */
	public unreliableBatch: Batch | undefined;
	public readonly outbound = new Lane();
	public readonly inbound = new Lane();
	/** What the peer's greeting said of its config. */
	public agreement: "unknown" | "matched" | "mismatched" = "unknown";
	/** Whether the peer is there to send to. Until then frames are held back. */
	public isReachable = false;
	public owesGreeting = false;
	public isClosed = false;
	/** Frames that the backlog had no room for, since the last flush. */
	public overflow = 0;
	/** Received messages that are in middleware, or in line behind it. */
	public held = 0;
	/** The last send that chose or excluded this link, so that a list needs no set. */
	public lastSend = 0;

	/** @param allowance On the server only. */
	public constructor(
		public readonly player: defined | undefined,
		private readonly limits: Limits,
		private readonly traffic: Traffic,
		public readonly allowance: Allowance | undefined,
	) {
		this.batch = new Batch(limits.packetBytes);
	}

	/**
	 * Sends a frame after all that were sent before it. Returns false if it is known to be lost. Runs no user code, so
	 * one scratch buffer lasts a whole broadcast.
	 */
	public send(route: Route, source: buffer, length: number, blobs: ReadonlyArray<defined>, id?: number): boolean {
		if (!this.outbound.isBusy || route.unreliable) return this.append(route, source, length, blobs, id);
		this.sendLater(route, source, length, blobs, id);
		return true;
	}

	/** Batches a frame now, and says whether it did. */
	public append(route: Route, source: buffer, length: number, blobs: ReadonlyArray<defined>, id?: number): boolean {
		if (this.isClosed || this.agreement === "mismatched") return false;
		if (route.unreliable) {
			// It could overtake the greeting, and is not worth holding back.
			if (this.agreement !== "matched") return false;
			this.unreliableBatch ??= new Batch(this.limits.unreliableBytes);
			this.unreliableBatch.append(route, source, length, blobs, id);
		} else if (this.isReachable || this.batch.size + length + weighBlobs(blobs) < this.limits.backlogBytes) {
			this.batch.append(route, source, length, blobs, id);
		} else {
			this.overflow += 1;
			return false;
		}
		this.traffic.messagesSent += 1;
		return true;
	}

	/** As `send`, for a small frame that ends what an earlier one began, and so must not be lost to a full backlog. */
	public sendClosing(route: Route, bytes: buffer): void {
		this.outbound.follow(() => {
			if (this.isReachable) this.append(route, bytes, buffer.len(bytes), []);
			else this.batch.append(route, bytes, buffer.len(bytes), [], undefined);
		});
	}

	/** Drops all that is on its way out or in. */
	public empty(): void {
		this.batch.take();
		this.unreliableBatch = undefined;
		this.outbound.clear();
		this.inbound.clear();
		this.held = 0;
	}

	private sendLater(route: Route, source: buffer, length: number, blobs: ReadonlyArray<defined>, id?: number): void {
		const frame = copyFrame(source, 0, length, blobs);
		this.outbound.follow(() => this.append(route, frame.buffer, length, frame.blobs, id));
	}
}

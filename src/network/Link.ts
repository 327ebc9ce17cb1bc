//!optimize 2
import { Batch } from "./packet/Batch";
import { BLOB_BYTES } from "./packet/format";
import type { Limits } from "./protocol/readLimits";
import type { Route } from "./protocol/Route";

/** All that one side holds for one peer: a player on the server, the server on a client. */
export class Link {
	public readonly batch: Batch;
	/** What the peer's greeting said of its config. */
	public agreement: "unknown" | "matched" | "mismatched" = "unknown";
	/** Whether the peer is there to send to. Until then frames are held back. */
	public isReachable = false;
	public owesGreeting = false;
	public isClosed = false;
	/** Frames that the backlog had no room for, since the last flush. */
	public overflow = 0;
	/** The last send that chose or excluded this link, so that a list needs no set. */
	public lastSend = 0;

	public constructor(
		public readonly player: defined | undefined,
		private readonly limits: Limits,
	) {
		this.batch = new Batch(limits.packetBytes);
	}

	/** Batches a frame and says whether it did. Runs no user code, so one scratch buffer lasts a whole broadcast. */
	public send(route: Route, source: buffer, length: number, blobs: ReadonlyArray<defined>): boolean {
		if (this.isClosed || this.agreement === "mismatched") return false;
		if (!this.isReachable && this.batch.size + length + blobs.size() * BLOB_BYTES >= this.limits.backlogBytes) {
			this.overflow += 1;
			return false;
		}
		this.batch.append(route, source, length, blobs);
		return true;
	}
}

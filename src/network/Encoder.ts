//!optimize 2
import { fail } from "../common/fail";
import { copyFrame, Frame } from "./Frame";
import { LONGEST_HEADER } from "./packet/format";
import { weighBlobs } from "./packet/weighBlobs";
import { writeHeader } from "./packet/writeHeader";
import type { Limits } from "./protocol/readLimits";
import type { Route } from "./protocol/Route";
import type { Side } from "./types";

const NO_BLOBS: ReadonlyArray<defined> = table.freeze([]);

/** Checks and encodes what one side sends, and refuses a frame that no packet could carry. */
export class Encoder {
	/** Of reliable frames, only those that go to the server are limited. */
	private readonly largestReliable: number;

	public constructor(
		side: Side,
		private readonly limits: Limits,
	) {
		this.largestReliable = side === "client" ? limits.packetBytes : math.huge;
	}

	/** The buffer is scratch, valid until user code next runs. Throws on a wrong value. */
	public encode(
		route: Route,
		data: unknown,
		isSent = true,
	): LuaTuple<[source: buffer, length: number, blobs: ReadonlyArray<defined>]> {
		const { payload } = route;
		const blobs = payload.hasBlobs ? [] : (NO_BLOBS as defined[]);
		const [source, length] = payload.write(data, blobs);
		const limit = route.unreliable ? this.limits.unreliableBytes : this.largestReliable;
		const weight = payload.hasBlobs ? weighBlobs(blobs) : 0;
		if (isSent && LONGEST_HEADER + length + weight > limit) checkSize(route, length, blobs.size(), weight, limit);
		return $tuple(source, length, blobs);
	}

	/** As `encode`, into a frame that can be kept. No size is too large for one that `isSent` says stays here. */
	public frame(route: Route, data: unknown, isSent = true): Frame {
		const [source, length, blobs] = this.encode(route, data, isSent);
		return copyFrame(source, 0, length, blobs);
	}
}

function checkSize(route: Route, length: number, blobCount: number, weight: number, limit: number): void {
	const size = writeHeader(buffer.create(LONGEST_HEADER), 0, route, length, blobCount, 0) + length + weight;
	if (size <= limit) return;
	const way = route.unreliable ? "make it reliable" : 'raise "limits.packetBytes"';
	fail(route.name, `${size} bytes is over the limit of ${limit}. Send less, or ${way}.`);
}

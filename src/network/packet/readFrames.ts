//!native
//!optimize 2
import type { Link } from "../Link";
import type { Route } from "../protocol/Route";
import { BLOB_BYTES, BLOB_STATES, FIRST_LONG_CODE, ID_BYTES } from "./format";
import { readVarint } from "./readVarint";

/** Takes the frames of one route. It is given where the payload lies, and decides whether and when to decode it. */
export interface Receiver {
	readonly route: Route;
	receive(
		link: Link,
		source: buffer,
		start: number,
		finish: number,
		blobs: ReadonlyArray<unknown> | undefined,
		blobStart: number,
		blobFinish: number,
	): void;
}

/** What `readFrames` gives when the player has sent too many messages, or claimed too many blobs. */
export const TOO_MANY = "too many";
export const TOO_LARGE = "too large";

/**
 * Hands each frame from `offset` on to the receiver of its code. Gives the reason, if it had to give up on the rest.
 * `blobs` is only ever indexed, since one that the receiver cannot see leaves a hole.
 */
export function readFrames(
	receivers: ReadonlyMap<number, Receiver>,
	link: Link,
	source: buffer,
	offset: number,
	blobs: ReadonlyArray<unknown> | undefined,
	blobBudget: number,
): string | undefined {
	const finish = buffer.len(source);
	const budget = link.allowance && link.allowance.messages;
	const firstFrame = offset;
	let blobOffset = 0;
	// A listener can close the link between two frames.
	while (offset < finish && !link.isClosed) {
		const frameStart = offset;
		if (budget !== undefined && offset > firstFrame && !budget.spend(1)) return TOO_MANY;
		let code = buffer.readu8(source, offset);
		offset += 1;
		if (code >= FIRST_LONG_CODE) {
			if (offset === finish) return `the packet ends inside the message code at byte ${frameStart}`;
			code = FIRST_LONG_CODE + (code - FIRST_LONG_CODE) * 256 + buffer.readu8(source, offset);
			offset += 1;
		}
		const receiver = receivers.get(code);
		if (receiver === undefined) return `unknown message code ${code} at byte ${frameStart}`;

		const route = receiver.route;
		const payload = route.payload;
		let length = payload.minBytes;
		let blobCount = 0;
		if (route.isSized) {
			let extra: number;
			[extra, offset] = readVarint(source, offset, finish);
			if (payload.hasBlobs) {
				blobCount = extra % BLOB_STATES;
				extra = extra.idiv(BLOB_STATES);
				if (blobCount === BLOB_STATES - 1) {
					const [more, after] = readVarint(source, offset, finish);
					blobCount += more;
					offset = after;
				}
				if ((blobOffset + blobCount) * BLOB_BYTES > blobBudget) {
					return `${route.name} at byte ${frameStart} claims more blobs than a packet can hold`;
				}
				// A blob that is claimed and not there costs as much to read as one that is, and has not been paid for.
				const absent = blobOffset + blobCount - math.max(blobOffset, blobs === undefined ? 0 : blobs.size());
				if (absent > 0 && link.allowance !== undefined && !link.allowance.bytes.spend(absent * BLOB_BYTES))
					return TOO_LARGE;
			}
			length += extra;
		}
		if (route.hasId) offset += ID_BYTES;
		if (offset + length > finish) return `${route.name} at byte ${frameStart} runs past the end of the packet`;
		receiver.receive(link, source, offset, offset + length, blobs, blobOffset, blobOffset + blobCount);
		offset += length;
		blobOffset += blobCount;
	}
	return undefined;
}

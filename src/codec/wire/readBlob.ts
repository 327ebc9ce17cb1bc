//!native
//!optimize 2
import type { Reader } from "../Coder";

/** Takes the next blob. One that did not arrive leaves a hole or, at the end, a shorter list: both read as nil. */
export function readBlob(reader: Reader): unknown {
	const { blobs, blobAt } = reader;
	reader.blobAt = blobAt + 1;
	return blobs !== undefined && blobAt < reader.blobFinish ? blobs[blobAt] : undefined;
}

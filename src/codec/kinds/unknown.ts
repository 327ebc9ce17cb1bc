//!native
//!optimize 2
import type { CoderParts } from "../Coder";
import { readFlag, writeFlag } from "../wire/flags";
import { readBlob } from "../wire/readBlob";

/** A flag, then one blob unless the value is nil: a list with holes is not safe to send. */
export function unknownCoder(): CoderParts {
	return {
		minBits: 1,
		maxBits: 1,
		hasBlobs: true,
		signature: "unknown",
		write: (value, target, at, writer) => {
			if (value !== undefined) writer.blobs.push(value as defined);
			return writeFlag(value !== undefined, target, at, writer);
		},
		read: (source, at, finish, reader) => {
			const [present, after] = readFlag(source, at, finish, reader);
			return $tuple(present ? readBlob(reader) : undefined, after);
		},
	};
}

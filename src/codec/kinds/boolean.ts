//!native
//!optimize 2
import type { CoderParts } from "../Coder";
import { createList, gather, scatter } from "../wire/columns";
import { readFlag, readFlags, writeFlag, writeFlags } from "../wire/flags";

/** One flag. */
export function booleanCoder(): CoderParts {
	return {
		minBits: 1,
		maxBits: 1,
		signature: "boolean",
		write: writeFlag,
		read: readFlag,
		writeColumn: (list, key, count, target, at, writer) =>
			writeFlags(key === undefined ? list : gather(list, key, count), count, target, at, writer),
		readColumn: (list, key, count, source, at, finish, reader) => {
			if (key === undefined) return readFlags(list, count, source, at, finish, reader);
			const values = createList(count);
			at = readFlags(values, count, source, at, finish, reader);
			scatter(values, list, key);
			return at;
		},
	};
}

//!native
//!optimize 2
import type { CoderParts, Rows } from "../Coder";
import { readFieldFlags, writeFieldFlags } from "../wire/fieldFlags";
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
			key === undefined
				? writeFlags(list, count, target, at, writer)
				: writeFieldFlags(list as Rows, key, target, at, writer),
		readColumn: (list, key, count, source, at, finish, reader) =>
			key === undefined
				? readFlags(list, count, source, at, finish, reader)
				: readFieldFlags(list as Rows, key, source, at, finish, reader),
	};
}

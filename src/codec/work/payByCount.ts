//!native
//!optimize 2
import { spend } from "../../schema/meter";
import type { CoderParts } from "../Coder";
import { readVarint } from "../wire/varint";

/** Makes a coder whose bytes start with a count pay `each` for that many, and `once` unless there are none. */
export function payByCount(coder: CoderParts, max: number, once: number, each: number): CoderParts {
	const { write, read } = coder;
	return {
		...coder,
		write: (value, target, at, writer) => {
			const after = write(value, target, at, writer);
			const [count] = readVarint(target, at, after);
			if (count > 0) spend(once + count * each);
			return after;
		},
		read: (source, at, finish, reader) => {
			const [count] = readVarint(source, at, finish);
			// The coder refuses a count that the schema or the bits left cannot hold, before it does any work.
			if (count > 0 && count <= max && count <= (finish - at) * 8) spend(once + count * each);
			return read(source, at, finish, reader);
		},
	};
}

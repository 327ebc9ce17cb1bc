//!native
//!optimize 2
import type { Coder } from "../Coder";

/** `coder`, which reads with `Reader.mayVanish` set as given. */
export function withVanishing(coder: Coder, mayVanish: boolean): Coder {
	const { read, readColumn } = coder;
	return {
		...coder,
		read: (source, at, finish, reader) => {
			const outer = reader.mayVanish;
			reader.mayVanish = mayVanish;
			const [value, after] = read(source, at, finish, reader);
			reader.mayVanish = outer;
			return $tuple(value, after);
		},
		readColumn: (list, key, count, source, at, finish, reader) => {
			const outer = reader.mayVanish;
			reader.mayVanish = mayVanish;
			const after = readColumn(list, key, count, source, at, finish, reader);
			reader.mayVanish = outer;
			return after;
		},
	};
}

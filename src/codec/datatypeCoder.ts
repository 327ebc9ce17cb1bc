//!native
//!optimize 2
import type { DatatypeNode } from "../schema/datatypeNode";
import type { CoderParts } from "./Coder";
import { refuse, refuseTruncated } from "./wire/refuse";

/** The coder of a data type that always takes `size` bytes. It checks the room and, both ways, the value. */
export function datatypeCoder<T>(
	{ kind, findProblem }: DatatypeNode<T>,
	size: number,
	put: (value: T, target: buffer, at: number) => void,
	take: (source: buffer, at: number) => T,
): CoderParts {
	return {
		minBits: size * 8,
		maxBits: size * 8,
		signature: kind,
		write: (value, target, at) => {
			if (typeOf(value) !== kind || findProblem(value as T) !== undefined) refuse(value);
			put(value as T, target, at);
			return at + size;
		},
		read: (source, at, finish) => {
			if (at + size > finish) refuseTruncated();
			const value = take(source, at);
			if (findProblem(value) !== undefined) refuse(value);
			return $tuple(value, at + size);
		},
	};
}

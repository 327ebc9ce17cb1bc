//!native
//!optimize 2
import { spend } from "../../schema/meter";
import type { Node } from "../../schema/Node";
import type { Coder, Compile } from "../Coder";
import { costOf, LIGHT_BRANCH } from "./costs";

/** The coder of a node that a value may leave out. It pays for its own columns and, if it is heavy, for each value. */
export function compileBranch(node: Node, compile: Compile): Coder {
	const coder = compile(node);
	const { write, read, writeColumn, readColumn } = coder;
	const { alone, each, column } = costOf(node);
	const branch: Coder = {
		...coder,
		writeColumn: (list, key, count, target, at, writer) => {
			spend(column + count * each);
			return writeColumn(list, key, count, target, at, writer);
		},
		readColumn: (list, key, count, source, at, finish, reader) => {
			spend(column + count * each);
			return readColumn(list, key, count, source, at, finish, reader);
		},
	};
	if (alone <= LIGHT_BRANCH) return branch;
	return {
		...branch,
		write: (value, target, at, writer) => {
			spend(alone);
			return write(value, target, at, writer);
		},
		read: (source, at, finish, reader) => {
			spend(alone);
			return read(source, at, finish, reader);
		},
	};
}

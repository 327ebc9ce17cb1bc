//!native
//!optimize 2
import type { NumberNode } from "../../schema/kinds/number";
import type { Node } from "../../schema/Node";
import type { Coder, List, Reader, Writer } from "../Coder";
import { createList } from "./columns";

/** The keys of a map. `read` gives the very list that it gave last time if the keys are the same. */
export interface KeyColumn {
	readonly write: (keys: List, count: number, target: buffer, at: number, writer: Writer) => number;
	readonly read: (
		count: number,
		source: buffer,
		at: number,
		finish: number,
		reader: Reader,
	) => LuaTuple<[List, number]>;
}

/** Fewer keys are coded sooner than they are remembered. */
const FEWEST_REMEMBERED = 8;

/** Whether keys and their bytes decide each other alone: with no flags, blobs or callbacks. */
export function isPlainKey(node: Node, coder: Coder): boolean {
	const isWhole = (node as NumberNode).whole === true && coder.signature === node.kind;
	return isWhole || node.kind === "string";
}

/** A table tends to keep its keys, so each direction remembers the last plain keys that passed, and their bytes. */
export function createKeyColumn({ writeColumn, readColumn }: Coder, isPlain: boolean): KeyColumn {
	let written: List | undefined;
	let writtenBytes = "";
	let received = createList(0);
	let receivedCount = 0;
	let receivedBytes = "";
	return {
		write: (keys, count, target, at, writer) => {
			if (keys === written) {
				buffer.writestring(target, at, writtenBytes);
				return at + writtenBytes.size();
			}
			const after = writeColumn(keys, undefined, count, target, at, writer);
			if (isPlain && count >= FEWEST_REMEMBERED) {
				written = keys;
				writtenBytes = buffer.readstring(target, at, after - at);
			}
			return after;
		},
		read: (count, source, at, finish, reader) => {
			const size = receivedBytes.size();
			if (
				count === receivedCount &&
				at + size <= finish &&
				buffer.readstring(source, at, size) === receivedBytes
			) {
				return $tuple(received, at + size);
			}
			const keys = createList(count);
			const after = readColumn(keys, undefined, count, source, at, finish, reader);
			// The pass that explains a failure leaves tables in place of the keys that it could not read.
			if (isPlain && count >= FEWEST_REMEMBERED && !typeIs(keys.get(count), "table")) {
				received = keys;
				receivedCount = count;
				receivedBytes = buffer.readstring(source, at, after - at);
			}
			return $tuple(keys, after);
		},
	};
}

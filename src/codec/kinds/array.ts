//!native
//!optimize 2
import type { ArrayNode } from "../../schema/kinds/array";
import { listLength } from "../../schema/listLength";
import type { CoderParts, Compile, List } from "../Coder";
import { readFlag, writeFlag } from "../wire/flags";
import { refuse, refuseBytes } from "../wire/refuse";
import { readLength, varintSize, writeVarint } from "../wire/varint";

/** A count, then a column of the items. */
export function arrayCoder(node: ArrayNode, compile: Compile): CoderParts {
	const { min, max } = node;
	const item = compile(node.item);
	const { writeColumn, readColumn } = item;
	// An item that can take no room is given a flag, so that a few bytes can never stand for a great many tables.
	const padding = item.minBits === 0 ? 1 : 0;
	const itemBits = item.minBits + padding;
	const mayFallShort = min > 0 && node.item.acceptsNil === true;
	return {
		minBits: varintSize(min) * 8 + min * itemBits,
		maxBits: varintSize(max) * 8 + (max === 0 ? 0 : max * (item.maxBits + padding)),
		hasBlobs: item.hasBlobs,
		signature: `[${item.signature}]`,
		write: (value, target, at, writer) => {
			if (!typeIs(value, "table")) refuse(value);
			const count = listLength(value);
			if (count === undefined || count < min || count > max) refuse(value);
			at = writeVarint(count, target, at);
			if (count === 0) return at;
			if (padding === 1) {
				for (let left = count; left > 0; left--) at = writeFlag(false, target, at, writer);
			}
			return writeColumn(value as List, undefined, count, target, at, writer);
		},
		read: (source, start, finish, reader) => {
			const [count, first] = readLength(source, start, finish, node, "item");
			// Up to seven flags may be waiting in the open flag byte.
			if (count * itemBits > (finish - first) * 8 + 7) refuseBytes(`the bytes end too soon for ${count} items.`);
			const list = new Array<unknown>(count) as unknown as List;
			if (count === 0) return $tuple(list, first);
			let at = first;
			if (padding === 1) {
				for (let left = count; left > 0; left--) {
					const [flag, after] = readFlag(source, at, finish, reader);
					if (flag) refuseBytes("an unused flag is set.");
					at = after;
				}
			}
			at = readColumn(list, undefined, count, source, at, finish, reader);
			// A list whose last items are nil is shorter than its count.
			if (mayFallShort && listLength(list)! < min)
				refuseBytes(`has fewer than ${min} items, as the last are nil.`);
			return $tuple(list, at);
		},
	};
}

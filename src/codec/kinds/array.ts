//!native
//!optimize 2
import type { ArrayNode } from "../../schema/kinds/array";
import { listLength } from "../../schema/listLength";
import { spend } from "../../schema/meter";
import type { CoderParts, Compile, List } from "../Coder";
import { claimItems } from "../wire/claims";
import { readPadding, writePadding } from "../wire/padding";
import { refuse, refuseBytes } from "../wire/refuse";
import { readLength, varintSize, writeVarint } from "../wire/varint";
import { costOf, PADDING_WORK } from "../work/costs";

/** A count, then a column of the items. */
export function arrayCoder(node: ArrayNode, compile: Compile): CoderParts {
	const { min, max } = node;
	const item = compile(node.item);
	const { writeColumn, readColumn } = item;
	const recurses = item.maxBits === math.huge;
	const padding = item.minBits === 0 ? 1 : 0;
	const itemBits = item.minBits + padding;
	const mayFallShort = min > 0 && node.item.acceptsNil === true;
	const cost = costOf(node.item);
	const [once, each] = [cost.column, cost.each + padding * PADDING_WORK];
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
			spend(once + count * each);
			if (padding === 1) at = writePadding(count, target, at, writer);
			return writeColumn(value as List, undefined, count, target, at, writer);
		},
		read: (source, start, finish, reader) => {
			const [count, first] = readLength(source, start, finish, node, "item");
			// Up to seven flags may be waiting in the open flag byte.
			if (count * itemBits > (finish - first) * 8 + 7) refuseBytes(`the bytes end too soon for ${count} items.`);
			if (recurses) claimItems(count, reader);
			if (count > 0) spend(once + count * each);
			const list = new Array<unknown>(count) as unknown as List;
			if (count === 0) return $tuple(list, first);
			let at = padding === 1 ? readPadding(count, source, first, finish, reader) : first;
			at = readColumn(list, undefined, count, source, at, finish, reader);
			// A list whose last items are nil is shorter than its count.
			if (mayFallShort && listLength(list)! < min)
				refuseBytes(`has fewer than ${min} items, as the last are nil.`);
			return $tuple(list, at);
		},
	};
}

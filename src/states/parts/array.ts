//!native
//!optimize 2
import { isIdentical } from "../../common/isSame";
import { readVarint, writeVarint } from "../../codec/wire/varint";
import type { ArrayNode } from "../../schema/kinds/array";
import type { StructNode } from "../../schema/kinds/struct";
import { listLength } from "../../schema/listLength";
import type { WriteChange } from "../runCoder";
import { Table } from "../values";
import { addEntry } from "./addEntry";
import type { Container, PartOf } from "./Part";

/** The code of an entry that shortens the list to a count. Any other is an item's index plus this. */
const SHORTEN = 1;

const writeCount: WriteChange = (count, _, target, at) => writeVarint(count as number, target, at);

export function arrayContainer({ item, min, max }: ArrayNode, partOf: PartOf): Container {
	const part = partOf(item);
	// Such a row has every one of its keys, so it can be compared here, without the calls that cost more than that does.
	const hasFullRows = item.kind === "struct" && (item as StructNode).fields.every(({ node }) => !node.acceptsNil);
	return {
		adopt: (given, old) => {
			const [count, oldCount] = [listLength(given), listLength(old)!];
			if (count === undefined || count < min || count > max) return undefined;
			const [adopt, comparesRows] = [part.adopt, hasFullRows];
			let copy = count === oldCount ? undefined : table.clone(old);
			for (const index of $range(1, count)) {
				const value = given.get(index);
				const before = old.get(index);
				if (value === before && value !== undefined) continue;
				if (comparesRows && type(value) === "table" && before !== undefined) {
					let isUnchanged = true;
					for (const [key, field] of before as Table) {
						if ((value as Record<string, unknown>)[key as string] !== field) {
							isUnchanged = false;
							break;
						}
					}
					if (isUnchanged) continue;
				}
				const adopted = adopt(value, before);
				if (adopted !== before && !isIdentical(adopted, before))
					(copy ??= table.clone(old)).set(index, adopted);
			}
			for (const index of $range(oldCount, count + 1, -1)) copy!.delete(index);
			return copy ? (table.freeze(copy) as Table) : old;
		},
		compare: (value, old, entries) => {
			const count = listLength(value)!;
			if (count < listLength(old)!) addEntry(entries, SHORTEN, writeCount, count, undefined);
			for (const index of $range(1, count)) {
				if (value.get(index) !== old.get(index))
					addEntry(entries, SHORTEN + index, part.write, value.get(index), old.get(index));
			}
			return true;
		},
		apply: (copy, code, source, at, finish, reader) => {
			if (code === SHORTEN) {
				const [count, after] = readVarint(source, at, finish);
				for (const index of $range(listLength(copy)!, count + 1, -1)) copy.delete(index);
				return after;
			}
			const [value, after] = part.read(copy.get(code - SHORTEN), source, at, finish, reader);
			copy.set(code - SHORTEN, value);
			return after;
		},
		floor: (value, enough) => {
			let bytes = 1;
			for (const [, each] of value) {
				bytes += part.floor(each, enough - bytes);
				if (bytes >= enough) break;
			}
			return bytes;
		},
	};
}

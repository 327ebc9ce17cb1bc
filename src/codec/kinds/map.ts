//!native
//!optimize 2
import { describe } from "../../common/describe";
import type { MapNode } from "../../schema/kinds/map";
import { lengthProblem } from "../../schema/limits";
import { countKeys } from "../../schema/orderKeys";
import type { CoderParts, Compile, List } from "../Coder";
import { createList } from "../wire/columns";
import { createSplitEntries } from "../wire/entryOrder";
import { refuse, refuseBytes } from "../wire/refuse";
import { readLength, varintSize, writeVarint } from "../wire/varint";

type Entries = Map<defined, unknown>;

/** From this many keys, growing a table costs more than cloning an empty one that has the room. */
const PRESIZED_KEYS = 16;

/** Fills `entries`. A value that is nil, as an optional blob can be, leaves its key out. Returns how many did. */
function fill(entries: Entries, keys: List, values: List, count: number): number {
	let absent: Set<unknown> | undefined;
	for (const index of $range(1, count)) {
		const key = keys.get(index) as defined;
		const value = values.get(index);
		if (key === undefined || key !== key) refuseBytes(`${describe(key)} cannot be a key.`);
		if (entries.get(key) !== undefined || (absent !== undefined && absent.has(key))) {
			refuseBytes(`the key ${describe(key)} comes twice.`);
		}
		if (value !== undefined) entries.set(key, value);
		else (absent ??= new Set()).add(key);
	}
	return absent === undefined ? 0 : absent.size();
}

/** A count, a column of the keys in order, then a column of their values. A set's values take no room. */
export function mapCoder(node: MapNode, compile: Compile): CoderParts {
	const { min, max } = node;
	const key = compile(node.key);
	const value = compile(node.value);
	const entryBits = key.minBits + value.minBits;
	const split = createSplitEntries(key.hasBlobs !== true);
	let roomy: Entries = new Map();
	let room = 0;
	return {
		minBits: varintSize(min) * 8 + min * entryBits,
		maxBits: varintSize(max) * 8 + (max === 0 ? 0 : max * (key.maxBits + value.maxBits)),
		hasBlobs: key.hasBlobs === true || value.hasBlobs === true,
		signature: `map(${key.signature},${value.signature})`,
		write: (entries, target, at, writer) => {
			if (!typeIs(entries, "table")) refuse(entries);
			const count = countKeys(entries as Entries);
			if (count < min || count > max) refuse(entries);
			at = writeVarint(count, target, at);
			if (count === 0) return at;
			const [keys, values] = split(entries as Entries, count);
			at = key.writeColumn(keys, undefined, count, target, at, writer);
			return value.writeColumn(values, undefined, count, target, at, writer);
		},
		read: (source, start, finish, reader) => {
			const [count, first] = readLength(source, start, finish, node, "key");
			if (count === 0) return $tuple(new Map(), first);
			// Seven flags may be waiting in the open flag byte, and one key may take no room: a second could not differ.
			const leastBits = math.max(count * entryBits, count - 1);
			if (leastBits > (finish - first) * 8 + 7) refuseBytes(`the bytes end too soon for ${count} keys.`);
			const keys = createList(count);
			const values = createList(count);
			let at = key.readColumn(keys, undefined, count, source, first, finish, reader);
			at = value.readColumn(values, undefined, count, source, at, finish, reader);

			const fits = count <= room && count * 2 > room;
			const entries: Entries = fits ? table.clone(roomy) : new Map();
			const kept = count - fill(entries, keys, values, count);
			if (kept < min) refuseBytes(lengthProblem(kept, node, "key")!);
			if (!fits && count >= PRESIZED_KEYS) {
				roomy = table.clone(entries);
				roomy.clear();
				room = count;
			}
			return $tuple(entries, at);
		},
	};
}

//!native
//!optimize 2
import { orderKeys } from "../../schema/orderKeys";
import type { List } from "../Coder";
import { createList } from "./columns";

type Entries = ReadonlyMap<defined, unknown>;

/** Splits a table of `count` entries into its keys, in order, and their values. Neither list may be changed. */
export type SplitEntries = (entries: Entries, count: number) => LuaTuple<[keys: List, values: List]>;

/** The value of each key, or undefined if one has none. */
function lookUp(entries: Entries, keys: List, count: number): List | undefined {
	const values = createList(count);
	for (const [index, key] of keys) {
		const value = entries.get(key as defined);
		if (value === undefined) return undefined;
		values.set(index, value);
	}
	return values;
}

/**
 * Sorting costs more than all the rest of a write, and a table tends to keep its keys, so the last order is tried
 * first. `remembers` is false for keys that should not be kept alive.
 */
export function createSplitEntries(remembers: boolean): SplitEntries {
	let lastKeys = createList(0);
	let lastCount = 0;
	return (entries, count) => {
		// With as many keys as before and none missing, they are the same keys, unless `__index` stood in for one.
		if (count === lastCount && getmetatable(entries) === undefined) {
			const values = lookUp(entries, lastKeys, count);
			if (values !== undefined) return $tuple(lastKeys, values);
		}
		const keys = orderKeys(entries, count) as unknown as List;
		// Tables sort last, and should not be kept alive either.
		if (remembers && type(keys.get(count)) !== "table") {
			lastKeys = keys;
			lastCount = count;
		}
		return $tuple(keys, lookUp(entries, keys, count)!);
	};
}

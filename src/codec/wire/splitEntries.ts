//!native
//!optimize 2
import { orderKeys } from "../../schema/orderKeys";
import type { List } from "../Coder";
import { createList } from "./columns";

/** The keys of a table of `count` entries, and their values. Sorting costs more than all the rest of a write. */
export function splitEntries(
	entries: ReadonlyMap<defined, unknown>,
	count: number,
	sorts: boolean,
): LuaTuple<[keys: List, values: List]> {
	const values = createList(count);
	// With a metatable, iterating may give other values than the look-up that `validate` makes.
	if (sorts || getmetatable(entries) !== undefined) {
		const ordered = orderKeys(entries, count) as unknown as List;
		for (const [index, key] of ordered) values.set(index, entries.get(key as defined));
		return $tuple(ordered, values);
	}
	const keys = createList(count);
	let found = 0;
	for (const [key, value] of entries) {
		found += 1;
		keys.set(found, key);
		values.set(found, value);
	}
	return $tuple(keys, values);
}

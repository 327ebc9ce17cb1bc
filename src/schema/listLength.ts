//!native
//!optimize 2

import { spend } from "./meter";

declare const rawlen: (list: object) => number;

/**
 * The highest index of a list, or undefined when the table has a key that is not an index. Holes are left for the
 * items' schema to judge.
 */
export function listLength(list: object): number | undefined {
	const entries = list as Map<unknown, unknown>;
	let length = rawlen(list);
	// Luau keeps 1..#list in the array part, which `next` goes through first: with nothing after it, that is all.
	const [after] = next(entries, length === 0 ? undefined : length);
	if (after === undefined) return length;
	for (const [key] of entries) {
		spend(6);
		if (!typeIs(key, "number") || key < 1 || key % 1 !== 0) return undefined;
		if (key > length) length = key;
	}
	return length;
}

//!native
//!optimize 2
import { isIdentical, isSame } from "../common/isSame";

/** Any table of a state's value. */
export type Table = Map<unknown, unknown>;

/** Freezes a value that has just been decoded, with the parts of `old` in place of those that are the same. */
export function share(fresh: unknown, old: unknown): unknown {
	if (!typeIs(fresh, "table")) return isSame(fresh, old) ? old : fresh;
	const before = typeIs(old, "table") ? (old as Table) : undefined;
	let [isUnchanged, count] = [before !== undefined, 0];
	for (const [key, item] of fresh as Table) {
		if (typeIs(key, "table")) share(key, undefined);
		const previous = before?.get(key);
		const shared = item === previous ? item : share(item, previous);
		if (!isIdentical(shared, previous)) isUnchanged = false;
		(fresh as Table).set(key, shared);
		count += 1;
	}
	return isUnchanged && before!.size() === count ? before : table.freeze(fresh);
}

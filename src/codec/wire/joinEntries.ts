//!native
//!optimize 2
import { describe } from "../../common/describe";
import type { List } from "../Coder";
import { refuseBytes } from "./refuse";

type Entries = Map<unknown, unknown>;

const MOST_ROOM_BITS = 7;

/**
 * Empty tables with room for 1, 2, 4 and so on keys. Luau cannot make such a table outright, and growing one takes
 * several times as long as cloning it.
 */
const ROOMY = new Array<Entries>();
for (const bits of $range(0, MOST_ROOM_BITS)) {
	const entries: Entries = new Map();
	for (const key of $range(1, 2 ** bits)) entries.set(-key, true);
	entries.clear();
	ROOMY.push(entries);
}

/** An empty table for `count` keys, which is at least 1. */
export function createEntries(count: number): Entries {
	return table.clone(ROOMY[math.min(32 - bit32.countlz(count - 1), MOST_ROOM_BITS)]);
}

function refuseWrongKeys(keys: List, count: number): void {
	const met = new Set<unknown>();
	for (const index of $range(1, count)) {
		const key = keys.get(index);
		if (key === undefined || key !== key) refuseBytes(`${describe(key)} cannot be a key.`);
		if (met.has(key)) refuseBytes(`the key ${describe(key)} comes twice.`);
		met.add(key);
	}
}

/** Builds a table, and refuses a key that comes twice. A nil value, as an optional blob can be, leaves its key out. */
export function joinEntries(keys: List, values: List, count: number): Entries {
	const entries = createEntries(count);
	for (const [index, key] of keys) {
		if (key === key) entries.set(key, values.get(index));
	}
	if (entries.size() !== count) refuseWrongKeys(keys, count);
	return entries;
}

/** As `joinEntries`, without the entries whose keys are nil. It spoils both lists. */
export function joinArrivedEntries(keys: List, values: List, count: number): Entries {
	let kept = 0;
	for (const index of $range(1, count)) {
		const key = keys.get(index);
		if (key === undefined) continue;
		kept += 1;
		keys.delete(index);
		keys.set(kept, key);
		values.set(kept, values.get(index));
	}
	return kept === 0 ? new Map() : joinEntries(keys, values, kept);
}

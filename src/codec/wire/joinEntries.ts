//!native
//!optimize 2
import { describe } from "../../common/describe";
import type { List } from "../Coder";
import { refuseBytes } from "./refuse";

type Entries = Map<unknown, unknown>;

/** Builds a table from its keys and their values, and refuses a key that comes twice. */
export type JoinEntries = (keys: List, values: List, count: number) => Entries;

/** From this many keys, growing a table costs more than cloning an empty one that has the room. */
const PRESIZED_KEYS = 16;

function refuseWrongKeys(keys: List, count: number): void {
	const met = new Set<unknown>();
	for (const index of $range(1, count)) {
		const key = keys.get(index);
		if (key === undefined || key !== key) refuseBytes(`${describe(key)} cannot be a key.`);
		if (met.has(key)) refuseBytes(`the key ${describe(key)} comes twice.`);
		met.add(key);
	}
}

function blankCopy(entries: Entries): Entries {
	const blank = table.clone(entries);
	for (const [key] of blank) blank.set(key, false);
	return blank;
}

/** A value that is nil, as an optional blob can be, leaves its key out. `isPlain` keys are never nil or NaN. */
export function createJoinEntries(isPlain: boolean): JoinEntries {
	let roomy: Entries = new Map();
	let room = 0;
	/** Plain keys known to differ and, once they have come again, a table that has them all. */
	let distinct: List | undefined;
	let template: Entries | undefined;
	return (keys, values, count) => {
		const isKnown = keys === distinct;
		if (!isPlain) refuseWrongKeys(keys, count);
		const fits = count <= room && count * 2 > room;
		const entries: Entries = isKnown && template ? table.clone(template) : fits ? table.clone(roomy) : new Map();
		for (const [index, key] of keys) entries.set(key, values.get(index));
		if (isKnown) {
			template ??= blankCopy(entries);
			return entries;
		}
		if (isPlain && entries.size() !== count) refuseWrongKeys(keys, count);
		if (count < PRESIZED_KEYS) return entries;
		if (isPlain) {
			distinct = keys;
			template = undefined;
		}
		if (!fits) {
			roomy = table.clone(entries);
			roomy.clear();
			room = count;
		}
		return entries;
	};
}

//!optimize 2
import { describe } from "../../common/describe";
import { fail } from "../../common/fail";
import { childPath } from "../../common/path";
import { MAX_REPEATS, TOO_REPETITIVE } from "../../schema/limits";

type Table = Map<defined, defined>;

const DEEPEST = 1000;
const LONGEST_PATH = 8;
/** The engine turns the keys of a table that is no list into strings. These are the most bytes that one then takes. */
const NUMBER_KEY_BYTES = 26;
const OTHER_KEY_BYTES = 128;

interface Copying {
	readonly name: string;
	/** The way to the table in hand, and the tables met: true while inside one. */
	readonly keys: defined[];
	readonly met: Map<object, boolean>;
	repeats: number;
	keyBytes: number;
	doubt?: string;
}

function placeOf({ keys }: Copying): string {
	let path = "";
	for (const index of $range(0, math.min(keys.size(), LONGEST_PATH) - 1)) path = childPath(path, keys[index]);
	return path === "" ? 'an "unknown"' : `an "unknown", at ${path}${keys.size() > LONGEST_PATH ? "..." : ""},`;
}

function copyTable(original: Table, copying: Copying): Table {
	const { keys, met, name } = copying;
	const isInside = met.get(original);
	if (isInside === true) fail(name, `${placeOf(copying)} contains itself, which Roblox cannot send.`);
	if (keys.size() >= DEEPEST) fail(name, `${placeOf(copying)} is nested more than ${DEEPEST} levels deep.`);
	met.set(original, true);
	const result: Table = new Map();
	let [count, listed, keyBytes] = [0, 0, 0];
	for (const [key, value] of pairs(original)) {
		count += 1;
		const kind = type(value);
		if (kind === "table" || kind === "buffer" || kind === "function" || kind === "thread") {
			keys.push(key);
			result.set(key, copy(value, copying)!);
			keys.pop();
		} else {
			result.set(key, value);
		}
		if (!typeIs(key, "string")) keyBytes += typeIs(key, "number") ? NUMBER_KEY_BYTES : OTHER_KEY_BYTES;
	}
	while (keyBytes > 0 && rawget(original, listed + 1) !== undefined) listed += 1;
	if (keyBytes > 0 && listed < count) {
		copying.keyBytes += keyBytes;
		copying.doubt ??= `${placeOf(copying)} is neither a list without holes nor keyed by strings, so Roblox may drop entries or change their keys.`;
	}
	if (isInside === false) copying.repeats += count + 1;
	if (copying.repeats > MAX_REPEATS) fail(name, `in an "unknown", ${TOO_REPETITIVE}`);
	met.set(original, false);
	return result;
}

function copy(value: defined, copying: Copying): defined | undefined {
	if (typeIs(value, "table")) return copyTable(value as Table, copying);
	if (typeIs(value, "buffer")) return buffer.fromstring(buffer.tostring(value));
	copying.doubt ??= `${placeOf(copying)} is ${describe(value)}, which arrives as nil.`;
	return undefined;
}

/**
 * Puts a copy in place of each table and buffer of `blobs`, made as the engine makes it: with no metatables, and with a
 * table that is held twice copied twice. Throws on what the engine refuses. Gives the bytes that keys add to the
 * copies' weight, and the first thing that will not arrive as it was given.
 */
export function copyBlobs(
	blobs: defined[],
	name: string,
	isArriving = false,
): LuaTuple<[keyBytes: number, doubt?: string]> {
	let copying: Copying | undefined;
	for (const index of $range(0, blobs.size() - 1)) {
		const kind = type(blobs[index]);
		if (kind !== "table" && kind !== "buffer" && kind !== "function" && kind !== "thread") continue;
		copying ??= { name, keys: [], met: new Map(), repeats: 0, keyBytes: 0 };
		const result = copy(blobs[index], copying);
		// A function keeps its place on the way, since the engine may cut a list short at a nil that it is given.
		if (result !== undefined || isArriving) blobs[index] = result!;
	}
	return $tuple(copying?.keyBytes ?? 0, copying?.doubt);
}

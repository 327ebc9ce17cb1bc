import { canonical } from "./canonical";

/** For each new entry, the index of the old entry that it continues, if any. */
export type Origins = (number | undefined)[];

/** Past this many pairs of changed entries, none is compared with another for likeness. */
const MAX_PAIRS = 10_000;

/** Every scalar in a value, each with the name that it stands under. */
function leaves(value: unknown, name = ""): string[] {
	if (typeof value !== "object" || value === null) return [`${name}:${JSON.stringify(value)}`];
	return Object.entries(value).flatMap(([key, child]) => leaves(child, Array.isArray(value) ? name : key));
}

/** The share of their scalars that two values have in common, from 0 to 1. */
function likeness(a: Set<string>, b: Set<string>): number {
	return (2 * [...a].filter((leaf) => b.has(leaf)).length) / Math.max(a.size + b.size, 1);
}

/** Fills the holes of `origins`: with an unclaimed old value that is equal, or else with one that is mostly the same. */
function matchByValue(before: unknown[], after: unknown[], origins: Origins, claimed: Set<number | undefined>): void {
	const equal = new Map<string, number[]>();
	for (let old = before.length - 1; old >= 0; old--) {
		if (claimed.has(old)) continue;
		const text = canonical(before[old]);
		if (!equal.has(text)) equal.set(text, []);
		equal.get(text)?.push(old);
	}
	after.forEach((value, index) => claimed.add((origins[index] ??= equal.get(canonical(value))?.pop())));

	const describe = (values: unknown[], isOpen: (index: number) => boolean) =>
		[...values.keys()].filter(isOpen).map((index) => ({ index, leaves: new Set(leaves(values[index])) }));
	const gone = describe(before, (old) => !claimed.has(old));
	const added = describe(after, (index) => origins[index] === undefined);
	if (gone.length * added.length > MAX_PAIRS) return;
	const pairs = gone.flatMap((a) =>
		added.map((b) => ({ old: a.index, index: b.index, score: likeness(a.leaves, b.leaves) })),
	);
	for (const { old, index, score } of pairs.sort((a, b) => b.score - a.score)) {
		if (score > 0.5 && !claimed.has(old) && origins[index] === undefined) claimed.add((origins[index] = old));
	}
}

/** Follows a list's items through moves, edits and replacements in place. */
export function matchItems(before: unknown[], after: unknown[]): Origins {
	const origins: Origins = after.map(() => undefined);
	// The unchanged ends come first, so that of two equal items the right one is taken for edited.
	const shared = Math.min(before.length, after.length);
	let start = 0;
	for (; start < shared && canonical(before[start]) === canonical(after[start]); start++) origins[start] = start;
	for (let end = 1; end <= shared - start && canonical(before.at(-end)) === canonical(after.at(-end)); end++) {
		origins[after.length - end] = before.length - end;
	}

	const claimed = new Set(origins);
	matchByValue(before, after, origins, claimed);
	let next = 0;
	return origins.map((origin) => {
		if (origin === undefined && next < before.length && !claimed.has(next)) claimed.add((origin = next));
		if (origin !== undefined) next = origin + 1;
		return origin;
	});
}

/** Follows an object's properties by name, and through renames by value. Of a repeated name, the last one counts. */
export function matchProperties(before: [string, unknown][], after: [string, unknown][]): Origins {
	const indexOf = new Map(before.map(([name], old) => [name, old]));
	const origins = after.map(([name]) => indexOf.get(name));
	const overridden = [...before.keys()].filter((old) => indexOf.get(before[old][0]) !== old);
	const values = (properties: [string, unknown][]) => properties.map(([, value]) => value);
	matchByValue(values(before), values(after), origins, new Set([...origins, ...overridden]));
	return origins;
}

import { describe } from "./describe";
import { fail } from "./fail";
import { childPath } from "./path";
import { sortedKeys } from "./sortedKeys";
import { unknownName } from "./suggest";

/** A config table whose keys have been checked and whose values have not. */
export type Options = { readonly [key: string]: unknown };

/** Throws `expected <what>, got <value>.` */
export function failExpected(path: string, what: string, value: unknown): never {
	fail(path, `expected ${what}, got ${describe(value)}.`);
}

/** A table keyed by names of the user's choosing. */
export function readNamed(value: unknown, path: string): Options {
	if (!typeIs(value, "table")) failExpected(path, "a table", value);
	for (const [key] of value as Map<unknown, unknown>) {
		if (!typeIs(key, "string")) fail(path, `expected names as keys, got the key ${describe(key)}.`);
	}
	return value as Options;
}

/** A table that holds no key but the `allowed` ones. */
export function readOptions(value: unknown, path: string, allowed: ReadonlyArray<string>): Options {
	const options = readNamed(value, path);
	for (const key of sortedKeys(options)) {
		if (!allowed.includes(key)) fail(childPath(path, key), unknownName("key", key, allowed));
	}
	return options;
}

/** A list with no holes and no other keys. */
export function readList(value: unknown, path: string): ReadonlyArray<defined> {
	if (!typeIs(value, "table")) failExpected(path, "a list", value);
	let expected = 1;
	for (const [key] of value as Map<unknown, unknown>) {
		if (!typeIs(key, "number")) fail(path, `expected a list, got a table with the key ${describe(key)}.`);
		if ((value as Map<number, unknown>).get(expected) === undefined) fail(childPath(path, expected), "is missing.");
		expected += 1;
	}
	return value as defined[];
}

/** A list, each item read by `readItem`. Paths count from 1, as Luau does. */
export function readEach<T extends defined>(
	value: unknown,
	path: string,
	readItem: (item: defined, path: string) => T,
): T[] {
	return readList(value, path).map((item, index) => readItem(item, childPath(path, index + 1)));
}

/** A string that is not empty. */
export function readString(value: unknown, path: string): string {
	if (!typeIs(value, "string") || value === "") failExpected(path, "a string that is not empty", value);
	return value;
}

export function readBoolean(value: unknown, path: string): boolean {
	if (!typeIs(value, "boolean")) failExpected(path, "true or false", value);
	return value;
}

/** A finite number from `min` to `max`, both included. */
export function readNumber(value: unknown, path: string, min = -math.huge, max = math.huge): number {
	if (!typeIs(value, "number") || !(value >= min && value <= max) || math.abs(value) === math.huge) {
		failExpected(path, `a number${describeRange(min, max)}`, value);
	}
	return value;
}

/** A finite number above 0. */
export function readPositive(value: unknown, path: string): number {
	if (!typeIs(value, "number") || !(value > 0 && value < math.huge)) failExpected(path, "a number above 0", value);
	return value;
}

/** A whole number from `min` to `max`, both included. */
export function readInteger(value: unknown, path: string, min = -math.huge, max = math.huge): number {
	if (!typeIs(value, "number") || value % 1 !== 0 || value < min || value > max) {
		failExpected(path, `a whole number${describeRange(min, max)}`, value);
	}
	return value;
}

/** One of a fixed set of words. `what` names the set in the error. */
export function readChoice<T extends string>(value: unknown, path: string, what: string, choices: ReadonlyArray<T>): T {
	if (value === undefined) fail(path, `is missing. Expected one of "${choices.join('", "')}".`);
	if (!choices.includes(value as T)) fail(path, unknownName(what, value, choices));
	return value as T;
}

export function readFunction(value: unknown, path: string): Callback {
	if (!typeIs(value, "function")) failExpected(path, "a function", value);
	return value;
}

/** Reads `options[key]` with one of the readers above, or gives undefined when it is absent. */
export function readOptional<T, Rest extends unknown[]>(
	options: Options,
	path: string,
	key: string,
	read: (value: unknown, path: string, ...rest: Rest) => T,
	...rest: Rest
): T | undefined {
	const value = options[key];
	return value === undefined ? undefined : read(value, childPath(path, key), ...rest);
}

function describeRange(min: number, max: number): string {
	if (max < math.huge) return min > -math.huge ? ` from ${min} to ${max}` : ` of at most ${max}`;
	return min > -math.huge ? ` of at least ${min}` : "";
}

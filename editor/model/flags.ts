import { asObject, isObject, Json, JsonObject } from "./config";
import { Edit, put } from "./edits";

/** Every flag that a `when` names, anywhere in a value. */
function flagsIn(value: Json | undefined): string[] {
	if (typeof value !== "object" || value === null) return [];
	if (Array.isArray(value)) return value.flatMap(flagsIn);
	const own = [value.when].flat().flatMap((flag) => (typeof flag === "string" ? flag.replace(/^!/, "") : []));
	// The keys of `bindings` are actions, and one of them may be called "when".
	const parts = Object.entries(value).flatMap(([key, part]) =>
		key === "bindings" && isObject(part) ? Object.values(part) : [part],
	);
	return [...own, ...parts.flatMap(flagsIn)];
}

/** Those that are declared, then those that are only used. */
export const flagNames = (input: JsonObject) => [
	...new Set([...Object.keys(asObject(input.flags)), ...flagsIn(input)]),
];

export const undeclaredFlags = (input: JsonObject) =>
	flagNames(input).filter((flag) => !Object.hasOwn(asObject(input.flags), flag));

/** A `flags` table makes every other name an error, so this declares all that are in use. */
export const declareFlags: Edit = (input) =>
	put(input, "flags", {
		...asObject(input.flags),
		...Object.fromEntries(undeclaredFlags(input).map((flag) => [flag, false])),
	});

export const setFlag =
	(flag: string, startsOn: boolean): Edit =>
	(input) =>
		put(input, "flags", put(asObject(declareFlags(input).flags), flag, startsOn));

export const removeFlag =
	(flag: string): Edit =>
	(input) => {
		const flags = put(asObject(input.flags), flag, undefined);
		return put(input, "flags", Object.keys(flags).length > 0 ? flags : undefined);
	};

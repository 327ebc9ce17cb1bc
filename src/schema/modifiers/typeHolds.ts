import { fail } from "../../common/fail";

/** The types whose values depend on their options, and so may be of any sort. */
const OPEN_TYPES = ["unknown", "any", "literal", "anyOf", "oneOf", "allOf", "ref"];

export function holdsNumbers(name: string): boolean {
	return name === "number" || name === "integer" || name.find("^[uif]%d+$")[0] !== undefined;
}

/** Throws if an option that is meant for the type `wanted` is on a type `name` that cannot hold one. */
export function requireType(name: unknown, wanted: "string" | "array", path: string): void {
	if (name === undefined || name === wanted || OPEN_TYPES.includes(name as string)) return;
	fail(path, `applies to the type "${wanted}", not to "${name}".`);
}

import { describe } from "./describe";

/** The path of a table's entry: `a.b` for a plain name, `a[3]` or `a["two words"]` for any other key. */
export function childPath(path: string, key: unknown): string {
	if (typeIs(key, "string") && key.size() <= 100 && key.match("^[%a_][%w_]*$")[0] !== undefined) {
		return path === "" ? key : `${path}.${key}`;
	}
	return `${path}[${describe(key)}]`;
}

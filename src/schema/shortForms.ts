import { fail } from "../common/fail";
import { childPath } from "../common/path";
import type { Options } from "../common/readConfig";

/** `options` with the short form in its `type` written out, or `options` itself if it has none. */
export function expandShortForm(options: Options, path: string): Options {
	const name = options.type;
	if (!typeIs(name, "string")) return options;
	const expand = (longName: string, key: string, value: unknown): Options => {
		if (options[key] !== undefined && options[key] !== value) {
			fail(childPath(path, key), `is already set by the type "${name}". Remove it.`);
		}
		return expandShortForm({ ...options, type: longName, [key]: value }, path);
	};
	if (name.sub(-1) === "?") return expand(name.sub(1, -2), "optional", true);
	if (name.sub(-2) === "[]") return expand("array", "of", name.sub(1, -3));
	return name === "Player" ? expand("Instance", "class", name) : options;
}

/** The name in a short form, and the marks that follow it. */
export function splitShortForm(text: string): LuaTuple<[name: string, marks: string]> {
	let name = text;
	while (name.sub(-1) === "?" || name.sub(-2) === "[]") name = name.sub(1, name.sub(-1) === "?" ? -2 : -3);
	return $tuple(name, text.sub(name.size() + 1));
}

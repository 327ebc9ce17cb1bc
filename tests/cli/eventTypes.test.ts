import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import * as prelude from "../../cli/generate/types/luauPrelude";

/** The body of each exported type by name, without comments, layout or last commas. */
function typesOf(source: string): Map<string, string> {
	const declarations = source.replace(/--.*/g, "").matchAll(/^export type (\w+)(?:<.*?>)? =(.*(?:\r?\n[\t}].*)*)/gm);
	return new Map(
		[...declarations].map(([, name, body]) => [name, body.replace(/\s+/g, " ").replace(/, }/g, " }").trim()]),
	);
}

const read = (name: string) => fs.readFileSync(path.resolve(__dirname, `../../types/${name}.luau`), "utf8");
const library = typesOf(["common", "inputEvents", "network"].map(read).join("\n"));
const generated = typesOf(Object.values(prelude).join("\n"));

/** The library's type as a generated module has it: some aliases written out, and the value's type a parameter. */
function expected(name: string): string {
	return library
		.get(name)!
		.replace(/\b(Device|SwipeDirection|InvokeFailure)\b(\?)?/g, (_, alias: string, optional?: string) =>
			optional ? `(${library.get(alias)})?` : library.get(alias)!,
		)
		.replace(/\bActionValue\b/, "Value")
		.replace(/\bT\b/, "Reply");
}

for (const name of [
	"ActionEvent",
	"AbortEvent",
	"ReplicatedEvent",
	"Phase",
	"Connection",
	"InvokeResult",
	"InvokeListResult",
]) {
	test(`generates the library's ${name}`, () => assert.equal(generated.get(name), expected(name)));
}

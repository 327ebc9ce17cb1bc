import assert from "node:assert/strict";
import { test } from "node:test";
import { parse, type ParseError } from "jsonc-parser";
import { commentsIn, lostComments } from "../../cli/edit/json/comments";
import { editJson } from "../../cli/edit/json/editJson";

type Tree = Record<string, unknown> | unknown[];

const isTree = (value: unknown): value is Tree => typeof value === "object" && value !== null;
const treesIn = (value: unknown): Tree[] => (isTree(value) ? [value, ...Object.values(value).flatMap(treesIn)] : []);

/** Random configs, untidy texts for them and edits to them. No two names, scalars or comments are alike. */
function generator(seed: number) {
	let serial = 0;
	const below = (limit: number) => {
		seed = (Math.imul(seed ^ (seed >>> 15), 0x2c1b3c6d) + 0x9e3779b9) >>> 0;
		return Math.floor((seed / 2 ** 32) * limit);
	};
	const pick = <T>(choices: T[]) => choices[below(choices.length)];
	const name = () => pick(["n", "// ", '",', "é}", "/*"]) + serial++;
	const newline = pick(["\n", "\r\n"]);
	const gap = () => pick(["", " ", `${newline}\t`, ` // ${serial++}, ]${newline}`, `/* ${serial++},${newline}" */`]);

	function value(depth: number): unknown {
		if (depth === 0) return below(2) ? name() : serial++;
		const children = Array.from({ length: below(5) }, () => value(below(depth)));
		return below(2) ? children : Object.fromEntries(children.map((child) => [name(), child]));
	}

	function spell(value: unknown): string {
		if (!isTree(value)) return JSON.stringify(value);
		const label = (key: string) => (Array.isArray(value) ? "" : `${JSON.stringify(key)}${gap()}:${gap()}`);
		const entries = Object.entries(value).map(([key, child]) => gap() + gap() + label(key) + spell(child) + gap());
		const inside = entries.join() + (entries.length > 0 && below(2) ? "," : "") + gap();
		return Array.isArray(value) ? `[${inside}]` : `{${inside}}`;
	}

	function edit(root: unknown, kind: string): void {
		const tree = pick(treesIn(root));
		if (Array.isArray(tree)) {
			const taken = kind === "add" ? [] : tree.splice(below(tree.length), 1);
			const put = kind === "move" ? taken : kind === "remove" ? [] : [value(below(3))];
			tree.splice(below(tree.length + 1), 0, ...put);
			return;
		}
		const key = pick(Object.keys(tree));
		if (key === undefined || kind === "add") tree[name()] = value(below(3));
		else if (kind === "replace") tree[key] = value(below(3));
		else {
			if (kind === "move") tree[name()] = tree[key];
			Reflect.deleteProperty(tree, key);
		}
	}

	const config = value(4);
	return { config, text: gap() + spell(config) + gap(), newline, pick, edit };
}

function read(text: string): unknown {
	const errors: ParseError[] = [];
	const value: unknown = parse(text, errors, { allowTrailingComma: true });
	assert.deepEqual(errors, [], text);
	return value;
}

test("any edits read back, invent no comment and keep the line ending", () => {
	for (let seed = 1; seed <= 1000; seed++) {
		const { config, text, newline, pick, edit } = generator(seed);
		assert.equal(editJson(text, config), text, `seed ${seed}`);
		for (let count = 0; count <= seed % 5; count++) edit(config, pick(["add", "move", "remove", "replace"]));
		const edited = editJson(text, config);
		assert.deepEqual(read(edited), config, `seed ${seed}`);
		assert.deepEqual(lostComments(edited, text), [], `seed ${seed}`);
		if (text.includes(newline)) assert.doesNotMatch(edited.replaceAll(newline, ""), /[\r\n]/, `seed ${seed}`);
	}
});

test("an addition keeps every comment in order, and a move or a rename loses none", () => {
	for (let seed = 1; seed <= 1000; seed++) {
		const { config, text, edit } = generator(seed);
		edit(config, seed % 2 ? "add" : "move");
		const edited = editJson(text, config);
		if (seed % 2) assert.deepEqual(commentsIn(edited), commentsIn(text), `seed ${seed}`);
		else assert.deepEqual(lostComments(text, edited), [], `seed ${seed}`);
	}
});

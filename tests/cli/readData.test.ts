import assert from "node:assert/strict";
import { test } from "node:test";
import { parseData } from "../../cli/read/parseData";
import { keywire, write } from "./runKeywire";
import { startServer } from "./startServer";

const CONFIG = { contexts: [{ name: "Play", priority: 5, bindings: { Jump: ["Space", "Y"] } }] };
const TEXTS = {
	toml: '# Keys\n[[contexts]]\nname = "Play"\npriority = 5\nbindings.Jump = ["Space", "Y"]\n',
	yaml: "# Keys\ncontexts:\n  - name: Play\n    priority: 5\n    bindings:\n      Jump: [Space, Y]\n",
};

for (const [format, text] of Object.entries(TEXTS)) {
	test(`${format} exports what its JSON does`, async () => {
		const expected = await keywire("export", write("same.json", JSON.stringify(CONFIG)));
		assert.equal(expected.code, 0);
		assert.deepEqual(await keywire("export", write(`same.${format}`, text)), expected);
	});

	test(`the editor asks, and then saves ${format} as ${format}`, async (context) => {
		const { opened, save, onDisk, file } = await startServer(context, `controls.${format}`, text);
		assert.deepEqual(opened.config, CONFIG);
		const changed = { contexts: [{ name: "True", bindings: { "1": ["E", { key: "F", hold: 0.5 }] } }] };
		assert.equal((await save(changed)).ask, "comments");
		assert.equal(onDisk(), text);
		assert.equal((await save(changed, ["comments"])).status, 200);
		assert.deepEqual(parseData(onDisk(), file).value, changed);
	});
}

test("scalars mean what they do in Rojo", () => {
	const yaml = "a: &x [yes, True, true, Null, ~, 0x10, 0o7, 010, 1e3, 1_000, +1, !!str 1, '2']\nb: *x";
	const list = ["yes", "True", true, "Null", null, 16, 7, 10, 1000, "1_000", 1, "1", "2"];
	assert.deepEqual(parseData(yaml, "a.yml").value, { a: list, b: list });
	const dates = { a: "1979-05-27T07:32:00Z", b: "07:32:00" };
	assert.deepEqual(parseData(`a = ${dates.a}\nb = ${dates.b}`, "a.toml").value, dates);
});

test("a problem is named with its line", () => {
	const doubling = Array.from({ length: 40 }, (_, at) => `k${at + 1}: &k${at + 1} [*k${at}, *k${at}]`);
	const deepening = Array.from({ length: 300 }, (_, at) => `k${at + 1}: &k${at + 1} [*k${at}]`);
	const cases: [string, string, RegExp][] = [
		["yaml", "a: 1\na: 2", /:2:1: "a" is given twice/],
		["yaml", "a: 1\n---\nb: 2", /:2:1: a second document/],
		["yaml", "a:\n\tb: 1", /:2:1: tabs/],
		["yaml", "a: &x {}\nb: { <<: *x }", /:2:6: Rojo does not merge/],
		["yaml", "a: &x [*x]", /:1:8: no value with the anchor &x/],
		["yaml", "a: 1\nb: .inf", /:2:4: .* finite/],
		["yaml", ["k0: &k0 1", ...doubling].join("\n"), /:16:\d+: .* more than 100000 values/],
		["yaml", ["k0: &k0 1", ...deepening].join("\n"), /:201:\d+: .* nested more than 200/],
		["yaml", "[".repeat(20000) + "]".repeat(20000), /:1:\d+: .* nested more than 200/],
		["yaml", "```yaml\na: 1\n```", /:1:1: .* Markdown/],
		["toml", "a =\u00a01", /:1:\d+: .* no-break/],
		["toml", "# a\rb = 1", /:1:\d+: .* CR alone/],
		["toml", "a = 1\na = 2", /:2:1: .*redefine/],
		["toml", "a = 1\nb = inf", /:2: .* finite/],
		["toml", `a = ${"[".repeat(20000)}`, /:1:\d+: .*nested/],
		["toml", `a = 1\n${"b.".repeat(20000)}c = 1`, /:2: .* nested more than 200/],
	];
	for (const [format, text, expected] of cases) assert.throws(() => parseData(text, `a.${format}`), expected);
});

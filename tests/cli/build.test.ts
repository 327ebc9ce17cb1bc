import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { lunePath } from "../../tools/binaries/lunePath";
import { LARGE_CONFIG } from "../../tools/luauTypes/largeConfig";
import { root } from "../../tools/root";
import { EVERYTHING, project } from "./generate/project";

const network = (name: string) => JSON.stringify({ messages: { [name]: { from: "client", data: "u8" } } });
const BUILD = ["build", "net.json", "--out", "Generated.luau"];

test("the module holds all that `types` writes, and coders", (context) => {
	const { keywire, read } = project(context);
	assert.equal(keywire("build", EVERYTHING, "--out", "Generated.luau").stdout, "Wrote Generated.luau.\n");
	const module = read("Generated.luau");
	assert.ok(module.startsWith("--!strict\n--!native\n--!optimize 2\n"));
	assert.ok(module.includes(keywire("types", EVERYTHING).stdout.split("\n").slice(2, -2).join("\n")));
	assert.match(module, /^Types\.coders = /m);
	assert.doesNotMatch(module, /\brequire\(/);
});

test("an input config gets only types, and declarations on request", (context) => {
	const { keywire, read } = project(context, {
		"input.json": '{ "contexts": [{ "name": "Play", "bindings": { "Jump": ["Space"] } }] }',
	});
	assert.equal(keywire("build", "input.json", "--out", "init.luau", "--declarations").stderr, "");
	assert.match(read("init.luau"), /Jump: Button/);
	assert.match(read("index.d.ts"), /Jump: "button"/);
	assert.doesNotMatch(read("init.luau") + read("index.d.ts"), /coders/);
});

test("--check finds a missing or stale output, whatever its line endings, and writes nothing", (context) => {
	const { keywire, read, at } = project(context, { "net.json": network("Buy") });
	const check = (...more: string[]) => {
		const { status, stderr } = keywire(...BUILD, "--check", ...more);
		return `${status} ${stderr.split(". ")[0]}`;
	};
	assert.equal(check(), "1 Generated.luau is missing");
	keywire(...BUILD);
	const onWindows = `\uFEFF${read("Generated.luau").replaceAll("\n", "\r\n")}`;
	fs.writeFileSync(at("Generated.luau"), onWindows);
	assert.equal(check(), "0 ");
	assert.equal(check("--declarations"), "1 Generated.d.ts is missing");
	assert.equal(keywire(...BUILD).stdout, "Generated.luau is up to date.\n");
	fs.writeFileSync(at("net.json"), network("Sell"));
	assert.equal(check(), "1 Generated.luau is out of date");
	assert.equal(read("Generated.luau"), onWindows);
});

test("a file that a person wrote is replaced only with --force, and the config never", (context) => {
	const { keywire, read, at } = project(context, {
		"net.json": network("Buy"),
		"net.luau": "return { messages = {} }",
		"Generated.d.ts": "export const mine: 1;",
	});
	assert.match(keywire(...BUILD, "--declarations").stderr, /Generated\.d\.ts: keywire did not write.*--force/);
	assert.equal(read("Generated.d.ts"), "export const mine: 1;");
	assert.ok(!fs.existsSync(at("Generated.luau")));
	keywire(...BUILD, "--declarations", "--force");
	assert.match(read("Generated.d.ts"), /^export const coders: unknown;$/m);
	keywire("types", "net.json", "--out", "Generated.luau");
	assert.equal(keywire(...BUILD).stdout, "Wrote Generated.luau.\n");
	assert.match(keywire("build", "net.luau", "--out", "net.luau", "--force").stderr, /the file being read/);
});

test("wrong options say what to give", (context) => {
	const { keywire } = project(context, { "net.json": network("Buy") });
	assert.match(keywire("build", "net.json").stderr, /--out src\/shared\/Generated\.luau/);
	assert.match(keywire("build", "net.json", "--out", "types.d.ts").stderr, /writes a Luau module/);
	assert.match(keywire(...BUILD, "--watch", "--check").stderr, /cannot go with --watch/);
	assert.match(keywire("build", "net.json", "--out", "no/Generated.luau").stderr, /folder does not exist/);
});

test("a config may require its output, missing or broken, and --config chooses among several", (context) => {
	const { keywire, read, at } = project(context, {
		"net.luau": `local Generated = require("./Generated")
			return {
				shop = { messages = { Buy = { from = "client", data = "u8" } } },
				chat = { messages = { Say = { from = "client", data = "u8" } } },
			}`,
	});
	const build = (...more: string[]) => keywire("build", "net.luau", "--out", "Generated.luau", ...more);
	assert.match(build().stderr, /chat.*shop/s);
	assert.equal(build("--config", "shop").stderr, "");
	assert.match(read("Generated.luau"), /type BuyData/);
	fs.appendFileSync(at("Generated.luau"), "<<<<<<< ours\n");
	assert.equal(build("--config", "chat").stderr, "");
	assert.match(read("Generated.luau"), /type SayData/);
});

test("500 messages, 300 fields and 1,200 literals make a module that Luau runs", (context) => {
	const { keywire, run } = project(context, {
		"net.json": JSON.stringify(LARGE_CONFIG),
		"load.luau": 'local built = require("./Generated")\nprint(built.client({}).M499.name, type(built.coders))',
	});
	assert.equal(keywire(...BUILD).stderr, "");
	const { stdout, stderr } = run(lunePath(), "run", "load.luau");
	assert.match(stdout + stderr, /^M499\s+table\s*$/);
});

test("--watch follows required files through renames, broken edits and missing modules", async (context) => {
	const messages = (name: string) => `return { ${name} = { from = "client", data = "u8" } }`;
	const { folder, at, read } = project(context, {
		"net.luau": 'return { messages = require("./Messages") }',
		"Messages.luau": messages("First"),
	});
	const args = [path.join(root, "dist/keywire.mjs"), "build", "net.luau", "--out", "Generated.luau", "--watch"];
	const child = spawn(process.execPath, args, { cwd: folder });
	let printed = "";
	for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (printed += text));
	const expectPrinted = async (pattern: RegExp) => {
		for (let tries = 0; tries < 600 && !pattern.test(printed); tries++) await sleep(50);
		assert.match(printed, pattern);
		printed = "";
	};
	const expectBuilt = async (name: string) => {
		await expectPrinted(/Wrote Generated\.luau/);
		assert.match(read("Generated.luau"), new RegExp(`type ${name}Data`));
	};
	const save = (name: string, text: string) => {
		fs.writeFileSync(at("swap"), text);
		fs.renameSync(at("swap"), at(name));
	};
	try {
		await expectBuilt("First");
		save("Messages.luau", messages("Second"));
		await expectBuilt("Second");
		save("Messages.luau", "return {");
		await expectPrinted(/Messages\.luau:1/);
		assert.match(read("Generated.luau"), /type SecondData/);
		save("Messages.luau", 'return require("./Later")');
		await expectPrinted(/Later/);
		save("Later.luau", messages("Third"));
		await expectBuilt("Third");
		fs.writeFileSync(at("Later.luau"), messages("Fourth"));
		await expectBuilt("Fourth");
	} finally {
		child.kill();
	}
});

for (const [config, out] of [
	["examples/game/shared/Network.luau", "examples/game/shared/Generated.luau"],
	["examples/typescript/src/shared/network.ts", "examples/typescript/src/shared/generated.luau"],
]) {
	test(`${out} is what \`keywire build ${config}\` writes`, (context) => {
		const { keywire } = project(context);
		const { status, stderr } = keywire("build", path.join(root, config), "--out", path.join(root, out), "--check");
		assert.deepEqual({ status, stderr }, { status: 0, stderr: "" });
	});
}

import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import type { Report } from "../../cli/check/Report";
import { check, keywire, write } from "./runKeywire";

const errorPaths = ({ findings }: Report) =>
	findings.flatMap(({ severity, path }) => (severity === "error" ? [path] : [])).sort();

test("finds every error of an input config, each where the file has it", async () => {
	const bindings = {
		Jump: [true, "Spcae", null, { key: "Qqqqq", hold: -1 }],
		Save: [{ chord: ["Foooo", "Baaaar"] }],
		"a: b": "X",
	};
	const report = await check({
		actions: { Move: { type: "axis2", cary: true } },
		contexts: [{ name: "Game", priorty: 1, bindings }, 5, { name: "Game" }, { bindings: { Map: ["Tabb"] } }],
	});
	assert.deepEqual(errorPaths(report), [
		"actions.Move.cary",
		"actions.Move.type",
		"contexts.Game.bindings.Jump[1]",
		"contexts.Game.bindings.Jump[2]",
		"contexts.Game.bindings.Jump[3]",
		"contexts.Game.bindings.Jump[4].hold",
		"contexts.Game.bindings.Jump[4].key",
		"contexts.Game.bindings.Save[1].chord[1]",
		"contexts.Game.bindings.Save[1].chord[2]",
		'contexts.Game.bindings["a: b"]',
		"contexts.Game.priorty",
		"contexts[2]",
		"contexts[3].name",
		"contexts[4].bindings.Map[1]",
		"contexts[4].name",
	]);
	assert(report.findings.some(({ message }) => message === 'unknown input "Spcae". Did you mean "Space"?'));
});

test("finds every error of a network config, and still measures the sound messages", async () => {
	const report = await check({
		limits: { packetByte: 5000 },
		mesages: {
			A: { data: { a: "u9", b: { type: "strng", max: -1 }, c: { type: "enum", enum: "Materal" } } },
			B: { from: "client", rate: 5, unreliable: true, reply: "u8" },
			Sound: { from: "both", data: "u32" },
		},
	});
	assert.deepEqual(errorPaths(report), [
		"limits.packetByte",
		"mesages",
		"mesages.A.data.a",
		"mesages.A.data.b.max",
		"mesages.A.data.b.type",
		"mesages.A.data.c.enum",
		"mesages.A.from",
		"mesages.B",
		"mesages.B.rate",
	]);
	assert.deepEqual(report.messages, [
		{ name: "Sound", from: "both", unreliable: false, minBytes: 4, maxBytes: 4, hasBlobs: false },
	]);
});

test("sizes args and replies together, and finds each wrong one", async () => {
	const report = await check({
		messages: {
			Aim: { from: "client", args: ["i8", "i16"], unreliable: "latest" },
			Buy: { from: "client", args: ["u16", "u8"], replies: ["u8", "u32"] },
			Hit: { from: "client", args: ["zzzzz", "u8", "yyyyy"], replies: ["u8", "xxxxx"] },
		},
	});
	const bytes = (count: number) => ({ minBytes: count, maxBytes: count, hasBlobs: false });
	assert.deepEqual(report.messages, [
		{ name: "Aim", from: "client", unreliable: true, latest: true, ...bytes(3) },
		{ name: "Buy", from: "client", unreliable: false, ...bytes(3), reply: bytes(5) },
	]);
	assert.deepEqual(report.findings.map(({ path }) => path).sort(), [
		"messages.Hit.args[1]",
		"messages.Hit.args[3]",
		"messages.Hit.replies[2]",
	]);
});

test("reports nothing that only follows from another error", async () => {
	const bindings = { Dash: [{ key: "Q", taps: "two", gap: 0.2, when: "alive" }], A: ["Spcae"], B: ["Space"] };
	const report = await check({
		input: { flags: { alive: 3 }, contexts: [{ name: "Game", bindings }] },
		messages: {
			Ask: { from: "client", data: { type: "array", of: "zzzzz", default: ["a"] }, reply: 5, timeout: 3 },
		},
	});
	assert.deepEqual(report.findings.map(({ path }) => path).sort(), [
		"input.contexts.Game.bindings.A[1]",
		"input.contexts.Game.bindings.Dash[1].taps",
		"input.flags.alive",
		"messages.Ask.data.of",
		"messages.Ask.reply",
	]);
});

test("reports a shared table at each place that uses it, and one that holds itself", async () => {
	const report = await check(`local data, loop = { a = "u9" }, {} loop.any = { loop }
		return { input = { contexts = { { name = "G", bindings = { J = { loop } } } } },
			messages = { A = { from = "client", data = data }, B = { from = "client", data = data } } }`);
	assert.deepEqual(errorPaths(report), ["input.contexts.G.bindings.J[1]", "messages.A.data.a", "messages.B.data.a"]);
});

test("warns of conflicts, reserved keys, shadows and devices, and fails on them only if strict", async () => {
	const bindings = { Jump: ["Space", "ButtonA"], Open: ["E", "ButtonX"], Use: ["E", "Escape"] };
	const menu = { name: "Menu", priority: 9, bindings: { Pick: ["Return", "ButtonA"] } };
	const file = write("input.json", JSON.stringify({ contexts: [{ name: "Game", bindings }, menu] }));
	const { code, stdout } = await keywire("check", file, "--json");
	const { findings } = JSON.parse(stdout) as Report;
	assert.equal(code, 0);
	assert.deepEqual(
		findings.map(({ severity, code, path }) => `${severity} ${code} ${path}`),
		[
			"warning reserved contexts.Game.bindings.Use[2]",
			"warning conflict contexts.Game.bindings.Use[1]",
			"note shadowed contexts.Game.bindings.Jump[2]",
			"note missing-device contexts.Game.bindings.Use",
		],
	);
	assert.equal(findings[3].message, '"Use" has no binding for Gamepad, which other actions have.');
	assert.equal((await keywire("check", file, "--strict")).code, 1);
});

test("prints the report that the manual shows, and exits with 1", async () => {
	const input = { contexts: [{ name: "Gameplay", bindings: { Jump: ["Spcae"], Open: ["E"], Use: ["E"] } }] };
	const messages = {
		Buy: { from: "client", data: "u16", reply: "boolean" },
		Chat: { from: "client", data: { type: "string", max: 200 } },
		Health: { from: "server", data: "u8", unreliable: true },
	};
	write("net.json", JSON.stringify({ input, messages }));
	const manual = fs.readFileSync(path.resolve(__dirname, "../../docs/cli.md"), "utf8").replaceAll("\r", "");
	const stdout = /\$ keywire check net\.json\n(.*?)```/s.exec(manual)![1];
	assert.deepEqual(await keywire("check", "net.json"), { code: 1, stdout, stderr: "" });
});

test("checks sticks and drag areas", async () => {
	const bindings = {
		Move: [{ stick: "Hud.Move" }, { device: "Touch", showTouchStick: true }],
		Look: [{ drag: "Hud.Look" }, { drag: "Hud." }],
	};
	const report = await check({ contexts: [{ name: "Game", bindings }] });
	assert.deepEqual(errorPaths(report), ["contexts.Game.bindings.Look[2].drag"]);
});

test("reports a wrong definition once, and measures only the messages that do not use it", async () => {
	const report = await check({
		definitions: { Bag: "Item[]", Gone: 5, Id: "u16", Item: { id: "u9" }, Player: "u8" },
		messages: {
			Bag: { from: "server", data: "Bag" },
			Gone: { from: "server", data: "Gone[]" },
			Id: { from: "server", data: "Id?" },
			Typo: { from: "server", data: "Itme[]" },
		},
	});
	assert.deepEqual(errorPaths(report), [
		"definitions.Gone",
		"definitions.Item.id",
		"definitions.Player",
		"messages.Typo.data",
	]);
	assert.deepEqual(
		report.messages.map(({ name, maxBytes }) => [name, maxBytes]),
		[["Id", 3]],
	);
});

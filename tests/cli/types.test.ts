import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { root } from "../../tools/root";
import { EVERYTHING, project } from "./generate/project";

const USES = `import type * as Types from "./types";
declare const net: Types.Network;
declare const input: Types.Input;
declare const player: Player;
net.client.emit("Chat", { text: "hello", team: "Red" });
net.server.on("Chat", (_, chat) => print(chat.volume + 1));
net.server.on("Tree", (_, tree) => print(tree.children[0].children[0].size + 1));
net.server.emitAll("Health");
net.server.setCallback("Buy", (_, item) => item > 1);
net.client.on("Shape", (shape) => print(shape.kind === "Ball" ? shape.radius : shape.size.Z));
net.client.on("Player", ({ part, key }) => print(part.Anchored, key === Enum.KeyCode.A));
net.client.on("Containers", ({ set, record, map, tuple }) => print(set.has(1), record.a, map.get("only"), tuple[0] + 1));
net.server.setCallback("Trade", (_, note, item, count) => $tuple(note, item + count));
print(net.client.call("Trade", undefined, 7)[1] + 1);
for (const [from, angle] of net.server.poll("Aim")) print(from.UserId + angle);
net.client.emit("open-map", "text");
net.client.emit("Open Map", 1);
print(net.server.getValue(player, "Move").X, input.getValue("Gameplay/Zoom") + 1);
// @ts-expect-error: no such team
net.client.emit("Chat", { text: "hello", team: "Green" });
// @ts-expect-error: the server sends it
net.client.emit("Health", 1);
// @ts-expect-error: the values go one by one
net.client.emit("Aim", [1, true]);
// @ts-expect-error: a request
net.client.emit("Buy", 1);
// @ts-expect-error: not replicated
net.server.getValue(player, "Zoom");
// @ts-expect-error: no such context
input.enableContext("Menu");
`;

test("the .d.ts takes right uses and refuses wrong ones", (context) => {
	const { keywire, folder, at } = project(context, { "uses.ts": USES });
	assert.equal(keywire("types", EVERYTHING, "--out", "types.d.ts").stderr, "");
	// As a .ts file it is checked even where library checks are skipped.
	fs.renameSync(at("types.d.ts"), at("types.ts"));
	const compile = path.join(root, "tools/samples/compile.ts");
	const { stdout } = spawnSync(process.execPath, ["--import", "tsx", compile, folder], {
		cwd: root,
		encoding: "utf8",
	});
	assert.deepEqual(Object.values(JSON.parse(stdout)), [[], []]);
});

test("the Luau module types each payload, and its objects reach the real handles", (context) => {
	const { keywire, at, read } = project(context);
	assert.equal(keywire("types", EVERYTHING, "--out", "Types.luau").stderr, "");
	const lines = read("Types.luau").split("\n");
	for (const line of [
		'export type ChatDataGiven = { team: "Blue" | "Red", text: string, to: string?, volume: number? }',
		"export type TreeNode = { children: { TreeNode }, size: number }",
		"export type OpenMapData = number",
		"export type OpenMapData_2 = string",
		"\t\tcall: (self: any, string?, number, number?) -> (string?, number),",
		"\t\tpoll: (self: any) -> () -> (Player, number, boolean),",
		"\tpart: BasePart,",
		"\tMove: Action<Vector2>,",
	]) {
		assert.ok(lines.includes(line), line);
	}
	const script = "tests/cli/generate/playTypes.luau";
	const played = spawnSync(
		process.execPath,
		["--import", "tsx", "tools/lune.ts", "run", script, at("Types.luau"), EVERYTHING],
		{
			cwd: root,
			encoding: "utf8",
		},
	);
	assert.equal(played.stderr, "");
	assert.deepEqual(played.stdout.trim().split(/\r?\n/), [
		"Ada hello 5",
		"odd 1",
		"health 100",
		"bought true",
		"traded nil 8",
		"Ada -3 true",
		"jumping true true",
		"enabled false",
	]);
});

test("a Luau config may hold functions", (context) => {
	const data = '{ type = "u8", default = function() return 1 end, check = function() return true end }';
	const { keywire } = project(context, {
		"net.luau": `return { messages = { Roll = { from = "client", data = ${data} } } }`,
	});
	assert.match(keywire("types", "net.luau").stdout, /^export type RollDataGiven = number\?$/m);
});

test("a wrong config names its place and leaves the old output", (context) => {
	const { keywire, read } = project(context, {
		"net.json": '{ "messages": { "Chat": { "from": "client", "data": "strng" } } }',
		"Types.luau": "old",
	});
	const { status, stderr } = keywire("types", "net.json", "--out", "Types.luau");
	assert.equal(status, 1);
	assert.match(stderr, /net\.json: messages\.Chat\.data: .*Did you mean "string"/);
	assert.equal(read("Types.luau"), "old");
	assert.match(keywire("types", "net.json", "--lang", "lua").stderr, /--lang is luau or ts/);
});

test("the output never replaces the input, under any of its names", (context) => {
	const { keywire, read, at } = project(context, { "input.json": "{}" });
	fs.linkSync(at("input.json"), at("linked.json"));
	for (const out of ["./input.json", "linked.json"]) {
		assert.match(keywire("types", "input.json", "--out", out).stderr, /this is the file being read/);
	}
	assert.equal(read("input.json"), "{}");
	assert.match(keywire("types", "input.json", "--out", "no/Types.luau").stderr, /folder does not exist/);
});

test("a network's definitions keep their names, used or not", (context) => {
	const config = {
		definitions: { BagData: "u8", Item: { id: "u16", inside: "Item[]?" }, Owner: "Player?" },
		messages: { Bag: { from: "server", data: { items: "Item[]", owner: "Owner" } } },
	};
	const { keywire, read } = project(context, { "net.json": JSON.stringify(config) });
	for (const out of ["types.d.ts", "types.luau"]) assert.equal(keywire("types", "net.json", "--out", out).stderr, "");
	assert.match(read("types.d.ts"), /type BagData = number;/);
	assert.match(read("types.d.ts"), /type BagData_2 = \{\s+items: Array<Item>;\s+owner\?: Owner;?\s+\}/);
	assert.match(read("types.luau"), /type Item = \{\s+id: number,\s+inside: \{ Item \}\?,?\s+\}/);
	assert.match(read("types.luau"), /type Owner = Player\?/);
});

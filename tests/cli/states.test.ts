import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { test } from "node:test";
import { root } from "../../tools/root";
import { project } from "./generate/project";
import { check } from "./runKeywire";

const CONFIG = {
	definitions: { Coins: "u32" },
	states: {
		Match: { data: { clock: "u16", round: { type: "u8", default: 1 } } },
		Wallet: { data: { coins: "Coins" }, perPlayer: true },
	},
};
const FILES = { "net.json": JSON.stringify(CONFIG) };

const USES = `import type * as Types from "./types";
declare const net: Types.Network;
declare const player: Player;
net.server.setState("Match", { clock: 1 });
net.server.setState("Wallet", { coins: 5 }, [player]);
net.client.onState("Match", (match, previous) => print(match.round + 1, previous?.clock));
print(net.server.getState("Wallet", player)?.coins);
// @ts-expect-error: it needs a player
net.server.setState("Wallet", { coins: 5 });
// @ts-expect-error: not a number
net.server.setState("Match", { clock: "1" });
// @ts-expect-error: no such state
net.client.getState("Mtach");
`;

const runTool = (...args: string[]) =>
	spawnSync(process.execPath, ["--import", "tsx", ...args], { cwd: root, encoding: "utf8" });

test("a built module types each state, and its objects reach the real handles", (context) => {
	const { keywire, at, read } = project(context, FILES);
	assert.equal(keywire("build", "net.json", "--out", "Types.luau").stderr, "");
	const lines = read("Types.luau").split("\n");
	for (const line of [
		"export type WalletState = { coins: Coins }",
		"\t\tsetState: (self: any, value: MatchStateGiven) -> (),",
		"\t\tsetState: (self: any, value: WalletState, players: Player | { Player }) -> (),",
		"\t\tonState: (self: any, listener: (value: MatchState, previous: MatchState?) -> ()) -> Connection,",
	]) {
		assert.ok(lines.includes(line), line);
	}
	const played = runTool(
		"tools/lune.ts",
		"run",
		"tests/cli/generate/playStates.luau",
		at("Types.luau"),
		at("net.json"),
	);
	assert.equal(played.stderr, "");
	assert.deepEqual(played.stdout.trim().split(/\r?\n/), ["1 1 nil", "2 1 1", "5 5 nil"]);
});

test("the .d.ts takes right uses of states and refuses wrong ones", (context) => {
	const { keywire, folder, at } = project(context, { ...FILES, "uses.ts": USES });
	assert.equal(keywire("types", "net.json", "--out", "types.d.ts").stderr, "");
	fs.renameSync(at("types.d.ts"), at("types.ts"));
	assert.deepEqual(Object.values(JSON.parse(runTool("tools/samples/compile.ts", folder).stdout)), [[], []]);
});

test("a config with no states keeps the names that states would take", (context) => {
	const config = { definitions: { States: "u8", ClientStates: "u8" }, messages: {} };
	const { keywire } = project(context, { "net.json": JSON.stringify(config) });
	assert.match(keywire("types", "net.json").stdout, /type ClientStates = number/);
	assert.match(keywire("types", "net.json", "--lang", "ts").stdout, /type States = number/);
	assert.equal("states" in JSON.parse(keywire("check", "net.json", "--json").stdout), false);
});

test("check prints the size of each state", (context) => {
	const { stdout } = project(context, FILES).keywire("check", "net.json");
	assert.match(stdout, /^State +For +Bytes when whole\nMatch +everyone +\d.*\nWallet +each player +4\n/);
});

test("check finds every error of the states, and still measures the sound ones", async () => {
	const { findings, states } = await check({
		states: { A: { data: { a: "u9", b: "strng" }, perPlyer: true }, B: {}, Sound: { data: "u16" } },
	});
	assert.deepEqual(findings.map(({ path }) => path).sort(), [
		"states.A.data.a",
		"states.A.data.b",
		"states.A.perPlyer",
		"states.B.data",
	]);
	assert.deepEqual(states, [{ name: "Sound", perPlayer: false, minBytes: 2, maxBytes: 2, hasBlobs: false }]);
});

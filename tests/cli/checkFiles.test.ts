import assert from "node:assert/strict";
import { test } from "node:test";
import type { FileReport } from "../../cli/check/Report";
import { keywire, write } from "./runKeywire";

const game = (bindings: object) => JSON.stringify({ contexts: [{ name: "Game", bindings }] });
write("wrong.json", game({ Jump: ["Spcae"] }));
write("noted.json", game({ Jump: ["Space", "ButtonA"], Use: ["E"] }));
write("sized.json", JSON.stringify({ messages: { Say: { from: "client", data: "string" } } }));

test("checks every file, goes on past an unreadable one, and prints errors last", async () => {
	const { code, stdout } = await keywire("check", "wrong.json", "absent.json", "sized.json");
	assert.equal(code, 1);
	assert.deepEqual(
		stdout.split("\n").filter((line) => /^\S/.test(line)),
		[
			"sized.json",
			"Message  From    Bytes",
			"Say      client  1 to 65538",
			"warning  sized.json: messages.Say",
			"error    wrong.json: contexts.Game.bindings.Jump[1]",
			"error    absent.json: there is no such file.",
			"wrong.json: 1 error.",
			"absent.json: 1 error.",
			"sized.json: 1 warning.",
		],
	);
});

test("gives a list of reports for several files", async () => {
	const { code, stdout } = await keywire("check", "wrong.json", "noted.json", "--json");
	const reports = JSON.parse(stdout) as Array<FileReport & { ok: boolean }>;
	assert.equal(code, 1);
	assert.deepEqual(
		reports.map(({ file, ok, findings }) => `${file} ${ok} ${findings[0].code}`),
		["wrong.json false invalid", "noted.json true missing-device"],
	);
});

test("counts notes, and lists them when asked", async () => {
	assert.equal((await keywire("check", "noted.json")).stdout, "noted.json: 1 note. Add --notes to list the notes.\n");
	assert.match((await keywire("check", "noted.json", "--notes")).stdout, /^note +contexts.*\n.*Gamepad/);
});

test("fails on a costly message or a byte-order mark only if pedantic", async () => {
	write("marked.json", `\uFEFF${game({})}`);
	assert.equal((await keywire("check", "sized.json", "marked.json", "--strict")).code, 0);
	assert.equal((await keywire("check", "sized.json", "--pedantic")).code, 1);
	assert.equal((await keywire("check", "marked.json", "--pedantic")).code, 1);
});

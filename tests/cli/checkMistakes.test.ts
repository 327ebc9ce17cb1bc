import assert from "node:assert/strict";
import { test } from "node:test";
import type { Report } from "../../cli/check/Report";
import { check, keywire, write } from "./runKeywire";

const unused = ({ findings }: Report) =>
	findings.filter(({ code }) => code === "unused").map(({ path, message }) => `${path}: ${message}`);

async function checkGame(config: object, script: string): Promise<string[]> {
	write("game/default.project.json", JSON.stringify({ name: "Game", tree: { $path: "src" } }));
	write("game/Packages/Library.luau", "input:enableContext(name) client:replicate(input)");
	write("game/src/Main.luau", script);
	const file = write("game/src/Config.json", JSON.stringify(config));
	const { code, stdout } = await keywire("check", file, "--json", "--strict");
	assert.equal(code, 0);
	return unused(JSON.parse(stdout));
}

test("finds options for a misspelt action, and leaves other unbound ones alone", async () => {
	const report = await check({
		actions: { Jmup: { cooldown: 1 }, Emote: {}, Slot2: {} },
		contexts: [{ name: "Game", enabledByDefault: true, bindings: { Jump: ["Space"], Slot1: ["One"] } }],
	});
	assert.deepEqual(unused(report), ['actions.Jmup: no context binds "Jmup". Did you mean "Jump"?']);
});

test("finds a listener whose context no script enables", async () => {
	const config = { contexts: [{ name: "Car", bindings: { Honk: ["H"] } }] };
	const listen = 'input:onStarted("Honk", print)\n';
	for (const wrong of [listen, `${listen}input:enableContext("Menu")`, 'input:on("Car/Honk", print)'])
		assert.match((await checkGame(config, wrong)).join(), /^contexts.*no script enables "Car"/);
	for (const right of ["", `${listen}input:enableContext("Car")`, `${listen}input:enableContext(seat.Name)`])
		assert.deepEqual(await checkGame(config, right), []);
});

test("finds onAction where no script calls replicate", async () => {
	const contexts = [{ name: "Game", enabledByDefault: true, bindings: { Fire: ["F"] } }];
	const config = { input: { actions: { Fire: { replicate: true } }, contexts } };
	const listen = 'net.server:onAction("Fire", print)\n';
	assert.match((await checkGame(config, listen)).join(), /^input\.actions\.Fire: .*no script calls replicate/);
	assert.deepEqual(await checkGame(config, `${listen}net.client:replicate(input)`), []);
});

test("takes an enum in place of its name", async () => {
	const source =
		'return { messages = { Paint = { from = "client", data = { type = "enum", enum = Enum.Material } } } }';
	assert.deepEqual((await check(source)).findings, []);
	assert.match((await keywire("types", write("paint.luau", source))).stdout, /Enum\.Material/);
});

import assert from "node:assert/strict";
import fs from "node:fs";
import { test } from "node:test";
import { launchEdit } from "./launchEdit";

test("it asks once before replacing Luau source", async (context) => {
	const { url, stop } = await launchEdit("a.luau", "local one = 1\nreturn { a = one }\n");
	context.after(stop);
	const headers = { "x-keywire-token": url.searchParams.get("token") ?? "" };
	const call = async (address: string, body?: object) => {
		const method = body ? "POST" : "GET";
		return (await fetch(new URL(address, url), { method, headers, body: JSON.stringify(body) })).json();
	};

	const { version } = await call("/api/file");
	assert.equal((await call("/api/save", { config: { a: 2 }, version })).ask, "luau");
	assert.equal((await call("/api/file")).version, version);
	const saved = await call("/api/save", { config: { a: 2 }, version, confirmed: ["luau"] });
	await call("/api/save", { config: { a: 3 }, version: saved.version });
	assert.deepEqual((await call("/api/file")).config, { a: 3 });
});

test("it opens the input config of a module that exports more, and does not save over it", async (context) => {
	const source = "local c = { contexts = {} }\nreturn { controls = c, net = Keywire.createNetwork({ input = c }) }";
	const { url, file, stop } = await launchEdit("a.luau", source);
	context.after(stop);
	const headers = { "x-keywire-token": url.searchParams.get("token") ?? "" };
	const { config, version } = await (await fetch(new URL("/api/file", url), { headers })).json();
	assert.deepEqual(config, { contexts: [] });
	const body = JSON.stringify({ config, version, confirmed: ["luau"] });
	assert.equal((await fetch(new URL("/api/save", url), { method: "POST", headers, body })).status, 422);
	assert.equal(fs.readFileSync(file, "utf8"), source);
});

test("it serves the runtime, and explains a port that is in use", async (context) => {
	const { url, stop } = await launchEdit("a.json", "{}");
	context.after(stop);
	for (const address of ["/luau.mjs", "/luau-web/index.js", "/luau-web/lib/Luau.Web.Asyncify.js"]) {
		assert.match(await (await fetch(new URL(address, url))).text(), /export/, address);
	}
	await assert.rejects(launchEdit("a.json", "{}", "--port", url.port), /port \d+ is in use/);
});

test("it does not start with a bad port or a broken file", async () => {
	await assert.rejects(launchEdit("a.json", "{}", "--port", "many"), /--port takes a number/);
	await assert.rejects(launchEdit("a.json", "{\n,"), /a\.json:2:/);
});

import assert from "node:assert/strict";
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

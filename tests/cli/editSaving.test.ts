import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { startServer } from "./startServer";

const ENCODINGS: Record<string, (text: string) => Buffer> = {
	"UTF-8": (text) => Buffer.from(text),
	"UTF-8 with a mark": (text) => Buffer.from(`\ufeff${text}`),
	"UTF-16LE": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
	"UTF-16BE": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
};

for (const [name, encode] of Object.entries(ENCODINGS)) {
	test(`a save keeps ${name} and CRLF`, async (context) => {
		const { file, save } = await startServer(context, "a.json", encode('{\r\n\t"a": 1 // é\r\n}\r\n'));
		assert.equal((await save({ a: 1, b: 2 })).status, 200);
		assert.deepEqual(fs.readFileSync(file), encode('{\r\n\t"a": 1, // é\r\n\t"b": 2\r\n}\r\n'));
	});
}

test("a missing file opens empty, and is created by the first save", async (context) => {
	const { folder, opened, save, onDisk } = await startServer(context, "new.json");
	assert.deepEqual([opened.config, fs.readdirSync(folder)], [{ contexts: [] }, []]);
	await save({ contexts: [] });
	assert.equal(onDisk(), '{\n\t"contexts": []\n}\n');
});

test("a file with no bytes opens empty, and saves without a question", async (context) => {
	const { opened, save, onDisk } = await startServer(context, "new.json", "");
	assert.deepEqual(opened.config, { contexts: [] });
	await save({ contexts: [] });
	assert.equal(onDisk(), '{\n\t"contexts": []\n}\n');
});

test("it asks about each change on disk", async (context) => {
	const { file, save, onDisk } = await startServer(context, "a.json", '{"a": 1}');
	fs.writeFileSync(file, '{"a": 2}');
	assert.equal((await save({ a: 9 })).ask, "changed");
	fs.writeFileSync(file, '{"a": 3} // Theirs');
	assert.equal((await save({ a: 9 }, ["changed"])).ask, "changed");
	assert.equal(onDisk(), '{"a": 3} // Theirs');
	await save({ a: 9 }, ["changed"]);
	assert.equal(onDisk(), '{"a": 9} // Theirs');
});

test("a file that vanished comes back with its comments, after a question", async (context) => {
	const { file, save, onDisk } = await startServer(context, "a.json", '{"a": 1} // Mine');
	fs.rmSync(file);
	assert.match((await save({ a: 2 })).message, /deleted or moved/);
	await save({ a: 2 }, ["changed"]);
	assert.equal(onDisk(), '{"a": 2} // Mine');
});

test("it quotes a comment before losing it", async (context) => {
	const { opened, save, onDisk } = await startServer(context, "a.json", '{"a": 1, /* Why */ "b": 2}');
	assert.deepEqual(opened.notes, []);
	const message = "Saving removes a comment from a.json:\n/* Why */";
	assert.deepEqual(await save({ a: 1 }), { status: 409, ask: "comments", message });
	await save({ a: 1 }, ["comments"]);
	assert.equal(onDisk(), '{"a": 1}');
});

test("of two saves from one version, one wins and the other is asked", async (context) => {
	const { save, onDisk } = await startServer(context, "a.json", '{"a": 0}');
	const statuses = (await Promise.all([save({ a: 1 }), save({ a: 2 })])).map((answer) => answer.status);
	assert.deepEqual([...statuses].sort(), [200, 409]);
	assert.equal(onDisk(), `{"a": ${statuses.indexOf(200) + 1}}`);
});

test("a save follows a link and keeps the mode", { skip: process.platform === "win32" }, async (context) => {
	const { folder, file, save } = await startServer(context, "a.json", '{"a": 1}');
	const target = path.join(folder, "target.json");
	fs.renameSync(file, target);
	fs.chmodSync(target, 0o664);
	fs.symlinkSync("target.json", file);
	await save({ a: 2 });
	assert.equal(fs.readFileSync(target, "utf8"), '{"a": 2}');
	assert.equal(fs.statSync(target).mode & 0o777, 0o664);
	assert.equal(fs.readlinkSync(file), "target.json");
});

test("a failed save leaves the folder as it was, and the next one works", async (context) => {
	const { folder, save, onDisk } = await startServer(context, "a.json", '{"a": 1}');
	const rename = context.mock.method(fs, "renameSync", () => {
		throw new Error("disk full");
	});
	assert.deepEqual(await save({ a: 2 }), { status: 500, message: "Could not save a.json: disk full" });
	assert.deepEqual([onDisk(), fs.readdirSync(folder)], ['{"a": 1}', ["a.json"]]);
	rename.mock.restore();
	assert.equal((await save({ a: 2 })).status, 200);
});

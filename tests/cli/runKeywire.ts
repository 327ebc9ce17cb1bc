import { execFile } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { after } from "node:test";
import type { Report } from "../../cli/check/Report";

const BIN = path.resolve(__dirname, "../../dist/keywire.mjs");
const folder = fs.mkdtempSync(path.join(os.tmpdir(), "keywire-cli-"));
after(() => fs.rmSync(folder, { recursive: true }));

/** Writes a file where `keywire` runs, and gives its full path. */
export function write(name: string, content: string | Buffer): string {
	fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
	fs.writeFileSync(path.join(folder, name), content);
	return path.join(folder, name);
}

export function keywire(...args: string[]): Promise<{ code: unknown; stdout: string; stderr: string }> {
	return new Promise((resolve) => {
		execFile(process.execPath, [BIN, ...args], { cwd: folder }, (error, stdout, stderr) =>
			resolve({ code: error?.code ?? 0, stdout, stderr }),
		);
	});
}

/** The `--json` report on a config, or on the source of a Luau module. */
export async function check(config: object | string): Promise<Report & { ok: boolean }> {
	const file =
		typeof config === "string" ? write("config.luau", config) : write("config.json", JSON.stringify(config));
	return JSON.parse((await keywire("check", file, "--json")).stdout);
}

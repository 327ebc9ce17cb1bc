import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import type { TestContext } from "node:test";
import { root } from "../../../tools/root";

/** A network config with every type of schema, and names that are hard to put in code. */
export const EVERYTHING = path.join(root, "tests/cli/generate/everything.json");

/** A folder that holds `files`, for one test, and ways to run things in it. */
export function project(context: TestContext, files: Record<string, string | Buffer> = {}) {
	// The compiler takes only files under the project.
	fs.mkdirSync(path.join(root, "build"), { recursive: true });
	const folder = fs.mkdtempSync(path.join(root, "build", "generate-"));
	context.after(() => fs.rmSync(folder, { recursive: true }));
	const at = (name: string) => path.join(folder, name);
	for (const [name, content] of Object.entries(files)) fs.writeFileSync(at(name), content);
	const run = (program: string, ...args: string[]) => spawnSync(program, args, { cwd: folder, encoding: "utf8" });
	return {
		folder,
		at,
		run,
		read: (name: string) => fs.readFileSync(at(name), "utf8"),
		keywire: (...args: string[]) => run(process.execPath, path.join(root, "dist/keywire.mjs"), ...args),
	};
}

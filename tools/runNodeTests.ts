import fs from "node:fs";
import path from "node:path";
import { root } from "./root";
import { runOrExit } from "./run";

/** Runs the test files of `folder` whose names hold one of this process's arguments, or all. Node 20 finds no .ts file itself. */
export function runNodeTests(folder: string, flags: string[] = [], env?: Record<string, string>): void {
	const words = process.argv.slice(2);
	const files = fs
		.readdirSync(path.join(root, folder), { recursive: true, encoding: "utf8" })
		.filter((file) => /\.test\.m?[jt]s$/.test(file))
		.filter((file) => words.length === 0 || words.some((word) => file.includes(word)))
		.map((file) => path.join(root, folder, file));
	if (files.length === 0) throw new Error(`No file of ${folder} matches ${words.join(" or ")}.`);
	runOrExit(process.execPath, ["--import", "tsx", "--test", "--test-reporter=spec", ...flags, ...files], root, env);
}

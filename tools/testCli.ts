// Runs the test files of tests/cli whose names hold one of the given words, or all. Node 20 finds no .ts file itself.
import fs from "node:fs";
import path from "node:path";
import { root } from "./root";
import { runOrExit } from "./run";

const folder = path.join(root, "tests", "cli");
const words = process.argv.slice(2);
const files = fs
	.readdirSync(folder, { recursive: true, encoding: "utf8" })
	.filter((file) => /\.test\.m?[jt]s$/.test(file))
	.filter((file) => words.length === 0 || words.some((word) => file.includes(word)))
	.map((file) => path.join(folder, file));
if (files.length === 0) throw new Error(`No file of tests/cli matches ${words.join(" or ")}.`);
runOrExit(process.execPath, ["--import", "tsx", "--test", "--test-reporter=spec", ...files], root);

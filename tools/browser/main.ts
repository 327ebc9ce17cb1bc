// Runs tests/editor/*.test.ts, or those whose name holds one of the arguments, against the built editor.
import fs from "node:fs";
import path from "node:path";
import { root } from "../root";
import { runOrExit } from "../run";
import { requireChromium } from "./findChromium";

const words = process.argv.slice(2);
const files = fs
	.readdirSync(path.join(root, "tests/editor"))
	.filter((name) => name.endsWith(".test.ts") && (words.length === 0 || words.some((word) => name.includes(word))))
	.map((name) => `tests/editor/${name}`);
if (files.length === 0) throw new Error("No test in tests/editor matches.");

const args = ["--import", "tsx", "--test", "--test-concurrency=1", "--test-reporter=spec", ...files];
runOrExit(process.execPath, args, root, { CHROMIUM: requireChromium() });

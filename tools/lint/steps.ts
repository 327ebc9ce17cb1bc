import fs from "node:fs";
import path from "node:path";
import { root } from "../root";
import { run } from "../run";

/** The folders that hold Luau written for this project. */
export const luauFolders = ["bench", "cli", "examples", "tests", "tools", "types"];

/** A step that runs a package's command through Node, which needs no shell on any platform. */
export function npmCommand(packageName: string, command: string, ...args: string[]): () => number {
	const folder = path.join(root, "node_modules", packageName);
	const { bin } = JSON.parse(fs.readFileSync(path.join(folder, "package.json"), "utf8")) as {
		bin: string | Record<string, string>;
	};
	const file = path.join(folder, typeof bin === "string" ? bin : bin[command]);
	return () => run(process.execPath, [file, ...args], root);
}

/** Runs every step, even after one fails, and ends this process with a failure if any did. */
export function runSteps(steps: Record<string, () => number>): never {
	const failed = Object.keys(steps).filter((name) => {
		console.log(`> ${name}`);
		return steps[name]() !== 0;
	});
	if (failed.length > 0) console.error(`Failed: ${failed.join(", ")}`);
	process.exit(failed.length > 0 ? 1 : 0);
}

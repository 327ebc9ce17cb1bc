import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { root } from "../root";
import { run } from "../run";

/** The folders that hold Luau written for this project. */
export const luauFolders = ["bench", "cli", "examples", "tests", "tools", "types"].filter((folder) =>
	fs.existsSync(path.join(root, folder)),
);

/** A step that runs a package's command through Node, which needs no shell on any platform. */
export function npmCommand(packageName: string, command: string, ...args: string[]): () => number {
	const folder = path.join(root, "node_modules", packageName);
	const { bin } = JSON.parse(fs.readFileSync(path.join(folder, "package.json"), "utf8")) as {
		bin: string | Record<string, string>;
	};
	const file = path.join(folder, typeof bin === "string" ? bin : bin[command]);
	return () => run(process.execPath, [file, ...args], root);
}

/** Runs `SELENE`, or the Selene on the PATH. It is not on npm, so a missing one fails with the way to get it. */
export function selene(): number {
	const program = process.env.SELENE || "selene";
	const help = spawnSync(program, ["--help"], { encoding: "utf8" });
	// One built without its default features skips every .luau file and reports success.
	if (help.status === 0 && help.stdout.includes("generate-roblox-std")) return run(program, luauFolders, root);
	const problem = help.status === 0 ? `${program} was built without Luau support` : `Could not start ${program}`;
	console.error(
		`${problem}. Install Selene with "rokit install" or "cargo install selene --version 0.31.0 --locked", ` +
			"or set SELENE to its path.",
	);
	return 1;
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

// Installs Keywire into copies of examples/typescript, from a tarball and from a Git URL, plays each, and runs
// the installed command.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { root } from "../root";
import { runOrExit } from "../run";
import { commitFolder } from "./commitFolder";
import { listFiles } from "./listFiles";
import { playGame } from "./playGame";
import { scratchFolder } from "./scratch";

const EXAMPLE_FILES = ["src", "package.json", "tsconfig.json", "default.project.json"];

const npmCli = process.env.npm_execpath ?? assert.fail('Run this as "npm run check:npm".');
const scratch = scratchFolder("npm");

// `npm run` puts the checkout's own tools on the PATH, where they would hide one that an install lacks.
process.env.PATH = process.env.PATH?.split(path.delimiter)
	.filter((folder) => !folder.startsWith(path.join(root, "node_modules")))
	.join(path.delimiter);

function npm(cwd: string, ...args: string[]): void {
	runOrExit(process.execPath, [npmCli, ...args, "--loglevel=error"], cwd);
}

/** Checks a Luau config through the link that npm made, which takes the bin, its worker and its dependencies. */
function runCommand(game: string): void {
	fs.writeFileSync(
		path.join(game, "net.luau"),
		'return { messages = { Health = { from = "server", data = "u16" } } }',
	);
	const args = [npmCli, "exec", "--offline", "--no", "--", "keywire", "check", "net.luau", "--json"];
	const output = execFileSync(process.execPath, args, { cwd: game, encoding: "utf8" });
	assert.equal((JSON.parse(output) as { messages: Array<{ maxBytes: number }> }).messages[0].maxBytes, 2);
}

/** Returns the files that were installed. */
function installAndPlay(name: string, source: string): string[] {
	console.log(`> Installing from ${source}`);
	const game = path.join(scratch, name);
	for (const file of EXAMPLE_FILES) {
		fs.cpSync(path.join(root, "examples", "typescript", file), path.join(game, file), { recursive: true });
	}
	npm(game, "install", source, "--prefer-offline", "--no-audit", "--no-fund");

	const files = listFiles(path.join(game, "node_modules", "@rbxts", "keywire"));
	assert(!files.includes("default.project.json"), "A Rojo project in the package changes its users' instance paths.");
	assert(!fs.existsSync(path.join(game, "node_modules", "@flamework")), "Installing Keywire brought Flamework.");
	assert(files.includes("dist/editor/index.html"), "The package lacks the editor's page.");
	const synced = files.filter((file) => /^dist\/.*\.(json|txt|luau?)$/.test(file));
	assert.deepEqual(synced, [], "Rojo would sync these into every game.");

	runCommand(game);
	npm(game, "run", "build");
	playGame(game, "typescript");
	return files;
}

npm(root, "pack", "--pack-destination", scratch);
const tarball = path.join(scratch, fs.readdirSync(scratch)[0]);
const packed = installAndPlay("from-tarball", tarball);
const cloned = installAndPlay("from-git", `git+${commitFolder(root, path.join(scratch, "keywire.git"))}`);
assert.deepEqual(cloned, packed);
console.log(`Both installs work, and hold the same ${packed.length} files.`);

// Installs Keywire into copies of examples/typescript, from a tarball and from a Git URL, plays each, and runs
// the installed command. Then follows both guides with the tarball.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { root } from "../root";
import { runOrExit } from "../run";
import { commitFolder } from "./commitFolder";
import { followGuide } from "./followGuide";
import { listFiles } from "./listFiles";
import { copyLuauGame, playGame } from "./playGame";
import { scratchFolder } from "./scratch";

const EXAMPLE_FILES = ["src", "package.json", "tsconfig.json", "default.project.json"];

const npmCli = process.env.npm_execpath ?? assert.fail('Run this as "npm run check:npm".');
const scratch = scratchFolder("npm");

// `npm run` puts the checkout's own tools on the PATH, where they would hide one that an install lacks.
process.env.PATH = process.env.PATH?.split(path.delimiter)
	.filter((folder) => !folder.startsWith(path.join(root, "node_modules")))
	.join(path.delimiter);

function npm(cwd: string, ...args: string[]): void {
	runOrExit(process.execPath, [npmCli, "--loglevel=error", ...args], cwd);
}

/** Runs the command through the link that npm made, which takes the bin, its worker and its dependencies. */
function keywire(game: string, ...args: string[]): string {
	const command = [npmCli, "exec", "--offline", "--no", "--", "keywire", ...args];
	return execFileSync(process.execPath, command, { cwd: game, encoding: "utf8" });
}

function checkLuauConfig(game: string): void {
	fs.writeFileSync(
		path.join(game, "net.luau"),
		'return { messages = { Health = { from = "server", data = "u16" } } }',
	);
	const output = keywire(game, "check", "net.luau", "--json");
	assert.equal((JSON.parse(output) as { messages: Array<{ maxBytes: number }> }).messages[0].maxBytes, 2);
}

/** Runs `build` with its outputs removed, and expects it to write what the examples have committed. */
function buildBothExamples(game: string): void {
	const rebuild = (example: string, folder: string, outputs: string[], build: () => void) => {
		for (const file of outputs) fs.rmSync(path.join(folder, file));
		build();
		for (const file of outputs) {
			const committed = fs.readFileSync(path.join(root, "examples", example, file), "utf8");
			assert.equal(fs.readFileSync(path.join(folder, file), "utf8"), committed);
		}
	};
	const generated = ["src/shared/generated.luau", "src/shared/generated.d.ts"];
	rebuild("typescript", game, generated, () => npm(game, "run", "build"));

	const luauGame = path.join(game, "luau");
	copyLuauGame(luauGame, { Keywire: "../node_modules/@rbxts/keywire/out" });
	rebuild("game", luauGame, ["shared/Generated.luau"], () =>
		keywire(game, "build", "luau/shared/Network.luau", "--out", "luau/shared/Generated.luau"),
	);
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

	checkLuauConfig(game);
	buildBothExamples(game);
	playGame(game, "typescript");
	return files;
}

npm(root, "pack", "--pack-destination", scratch);
const tarball = path.join(scratch, fs.readdirSync(scratch)[0]);
const packed = installAndPlay("from-tarball", tarball);
const cloned = installAndPlay("from-git", `git+${commitFolder(root, path.join(scratch, "keywire.git"))}`);
assert.deepEqual(cloned, packed);
console.log(`Both installs work, and hold the same ${packed.length} files.`);

for (const page of ["docs/guide.md", "docs/guide-typescript.md"]) followGuide(page, tarball, npm);

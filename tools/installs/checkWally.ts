// Packages `out/` with Wally, installs it from a registry on loopback into a copy of examples/game, and plays that.
import assert from "node:assert/strict";
import { execFile, execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import { wally } from "../binaries/wally";
import { root } from "../root";
import { runOrExit } from "../run";
import { listCoreModules, listFiles } from "./listFiles";
import { checkGenerated, copyLuauGame, playGame } from "./playGame";
import { scratchFolder } from "./scratch";
import { serveRegistry, type WallyManifest } from "./serveRegistry";

const MOST_ZIP_BYTES = 2 * 1024 * 1024;
const TOP_FILES = ["LICENSE", "README.md", "default.project.json", "wally.toml"];

const program = wally.find() ?? assert.fail(`Found no Wally. ${wally.advice}`);
const scratch = scratchFolder("wally");

function readManifest(): WallyManifest {
	const json = execFileSync(program, ["manifest-to-json"], { cwd: root, encoding: "utf8" });
	const manifest = JSON.parse(json) as WallyManifest;
	const { version } = JSON.parse(fs.readFileSync(path.join(root, "package.json"), "utf8")) as { version: string };
	assert.equal(manifest.package.version, version, "wally.toml and package.json give different versions.");
	return manifest;
}

function pack(): Buffer {
	const file = path.join(scratch, "keywire.zip");
	runOrExit(program, ["package", "--output", file], root);
	const zip = fs.readFileSync(file);
	assert(zip.length <= MOST_ZIP_BYTES, `The zip has ${zip.length} bytes, and Wally takes ${MOST_ZIP_BYTES}.`);
	console.log(`The zip has ${zip.length} bytes, of the ${MOST_ZIP_BYTES} that Wally takes.`);
	return zip;
}

async function install(game: string, manifest: WallyManifest): Promise<void> {
	const registry = await serveRegistry(scratch, manifest, pack());
	const lines = [
		"[package]",
		'name = "example/game"',
		'version = "0.1.0"',
		`registry = "${registry.url}"`,
		'realm = "shared"',
		"[dependencies]",
		`Keywire = "${manifest.package.name}@${manifest.package.version}"`,
	];
	fs.writeFileSync(path.join(game, "wally.toml"), lines.join("\n"));
	// Not `runOrExit`, which would block the registry. Rokit finds its Wally from the checkout's folder.
	await promisify(execFile)(program, ["install", "--project-path", game], {
		cwd: root,
		env: { ...process.env, XDG_CACHE_HOME: path.join(scratch, "cache"), NO_PROXY: "127.0.0.1" },
	}).finally(registry.close);
}

function checkContents(game: string, { package: { name, version } }: WallyManifest): void {
	const [scope, shortName] = name.split("/");
	const files = listFiles(path.join(game, "Packages", "_Index", `${scope}_${shortName}@${version}`, shortName));
	assert.deepEqual(files, [...TOP_FILES, ...listCoreModules().map((file) => `out/${file}`)].sort());
	console.log(`Wally installed the ${files.length} files that should ship, and no others.`);
}

async function main(): Promise<void> {
	const manifest = readManifest();
	const game = path.join(scratch, "game");
	copyLuauGame(game, { Packages: "Packages", Keywire: "Keywire.luau" });
	// The example looks for Keywire at the top of ReplicatedStorage.
	fs.writeFileSync(path.join(game, "Keywire.luau"), "return require(script.Parent.Packages.Keywire)\n");
	await install(game, manifest);
	checkContents(game, manifest);
	checkGenerated(game);
	playGame(game, "luau");
}

void main();

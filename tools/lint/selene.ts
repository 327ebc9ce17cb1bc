import { spawnSync } from "node:child_process";
import os from "node:os";
import path from "node:path";

const VERSION = "0.31.0";
const CACHE = path.join(
	process.env.XDG_CACHE_HOME || path.join(os.homedir(), ".cache"),
	"keywire",
	`selene-${VERSION}`,
);
const CARGO_INSTALL = ["install", "selene", "--version", VERSION, "--locked"];

export const SELENE_MISSING =
	`Found no Selene that reads Luau. Install it with "rokit install" or "cargo ${CARGO_INSTALL.join(" ")}", ` +
	"or set SELENE to its path.";

/** Cargo's arguments for building Selene where `findSelene` looks last. */
export const INSTALL_TO_CACHE = [...CARGO_INSTALL, "--force", "--root", CACHE];

// One built without its default features skips every .luau file and reports success.
function readsLuau(program: string): boolean {
	const help = spawnSync(program, ["--help"], { encoding: "utf8" });
	return help.status === 0 && help.stdout.includes("generate-roblox-std");
}

/** `SELENE`, or else the Selene on the PATH or in the cache. It is not on npm, so there may be none. */
export function findSelene(): string | undefined {
	return (process.env.SELENE ? [process.env.SELENE] : ["selene", path.join(CACHE, "bin", "selene")]).find(readsLuau);
}

import fs from "node:fs";
import path from "node:path";
import { root } from "../root";
import { runOrExit } from "../run";

// Compiles a copy of tests/flamework in build/flamework, as a game that has installed the built package.

const PACKAGES = [
	"@flamework/core",
	"@rbxts/compiler-types",
	"@rbxts/flamework-binary-serializer",
	"@rbxts/maid",
	"@rbxts/object-utils",
	"@rbxts/services",
	"@rbxts/signal",
	"@rbxts/t",
	"@rbxts/types",
];

const game = path.join(root, "build", "flamework");
const copy = (from: string, to: string) =>
	fs.cpSync(path.join(root, from), path.join(game, to), { recursive: true, dereference: true });

fs.rmSync(game, { recursive: true, force: true });
copy("tests/flamework", ".");
// Copies, not links: roblox-ts finds a module's Instance from its real path.
for (const name of PACKAGES) copy(`node_modules/${name}`, `node_modules/${name}`);
for (const name of ["package.json", "out"]) copy(name, `node_modules/@rbxts/keywire/${name}`);
runOrExit(process.execPath, [require.resolve("roblox-ts/out/CLI/cli.js"), "--type", "game"], game);

import fs from "node:fs";
import path from "node:path";
import { lunePath } from "../binaries/lunePath";
import { rojoPath } from "../binaries/rojoPath";
import { root } from "../root";
import { runOrExit } from "../run";

interface Project {
	tree: { ReplicatedStorage: Record<string, unknown> };
}

/** Builds the Rojo project in `folder`, and plays a story of `playStory.luau` in it. Exits when the story goes wrong. */
export function playGame(folder: string, story: "luau" | "typescript"): void {
	const placeFile = path.join(folder, "game.rbxl");
	runOrExit(rojoPath(), ["build", "--output", placeFile], folder);
	playPlace(placeFile, story);
}

/** The same for a place that is already built. */
export function playPlace(placeFile: string, story: "luau" | "typescript" | "guide"): void {
	runOrExit(lunePath(), ["run", "tools/installs/playStory.luau", placeFile, story], root);
}

/** Copies the Luau example to `folder`, with `paths` in its ReplicatedStorage in place of the checkout's Keywire. */
export function copyLuauGame(folder: string, paths: { Keywire: string; Packages?: string }): void {
	fs.cpSync(path.join(root, "examples", "game"), folder, { recursive: true });
	const projectFile = path.join(folder, "default.project.json");
	const project = JSON.parse(fs.readFileSync(projectFile, "utf8")) as Project;
	for (const [name, $path] of Object.entries(paths)) project.tree.ReplicatedStorage[name] = { $path };
	fs.writeFileSync(projectFile, JSON.stringify(project));
}

/** Expects the command to find a copy of the Luau example up to date, wherever that copy keeps Keywire. */
export function checkGenerated(folder: string): void {
	const args = ["build", "shared/Network.luau", "--out", "shared/Generated.luau", "--check"];
	runOrExit(process.execPath, [path.join(root, "dist", "keywire.mjs"), ...args], folder);
}

import fs from "node:fs";
import path from "node:path";
import { root } from "../root";

/** Every file under `folder`, sorted, as a relative path with forward slashes. */
export function listFiles(folder: string): string[] {
	return fs
		.readdirSync(folder, { recursive: true, encoding: "utf8" })
		.filter((entry) => fs.statSync(path.join(folder, entry)).isFile())
		.map((entry) => entry.replaceAll(path.sep, "/"))
		.sort();
}

/** The files of `out/` that a Luau project gets. The Flamework layer needs the roblox-ts runtime, so it is left out. */
export function listCoreModules(): string[] {
	return listFiles(path.join(root, "out")).filter((file) => file.endsWith(".luau") && !file.startsWith("flamework/"));
}

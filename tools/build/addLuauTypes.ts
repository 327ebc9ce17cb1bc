import fs from "node:fs";
import path from "node:path";

/**
 * Writes every file of `typesFolder` into the entry module, ahead of its code. They have to be top-level aliases of
 * that module, since `wally-package-types` carries no others.
 */
export function addLuauTypes(entryFile: string, typesFolder: string): void {
	const types = fs
		.readdirSync(typesFolder)
		.sort()
		.map((name) => fs.readFileSync(path.join(typesFolder, name), "utf8"));
	fs.writeFileSync(entryFile, [...types, fs.readFileSync(entryFile, "utf8")].join("\n"));
}

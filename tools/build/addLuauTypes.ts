import fs from "node:fs";
import path from "node:path";

const LAST_LINE = /^return exports\s*$/m;

/**
 * Writes every file of `typesFolder` into the entry module, ahead of its code, and gives its value the type `Keywire`.
 * They have to be top-level aliases of that module, since `wally-package-types` carries no others. The value goes
 * through `any`, so nothing that the analyzer infers from the compiled code reaches a user.
 */
export function addLuauTypes(entryFile: string, typesFolder: string): void {
	const code = fs.readFileSync(entryFile, "utf8");
	if (!LAST_LINE.test(code)) throw new Error(`${entryFile} has no "return exports" to give a type to.`);
	const types = fs
		.readdirSync(typesFolder)
		.sort()
		.map((name) => fs.readFileSync(path.join(typesFolder, name), "utf8"));
	const typedCode = code.replace(LAST_LINE, "return (exports :: any) :: Keywire\n");
	fs.writeFileSync(entryFile, ["--!strict", ...types, typedCode].join("\n"));
}

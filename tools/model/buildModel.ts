import fs from "node:fs";
import path from "node:path";
import { lunePath } from "../binaries/lunePath";
import { rojoPath } from "../binaries/rojoPath";
import { listCoreModules } from "../installs/listFiles";
import { scratchFolder } from "../installs/scratch";
import { root } from "../root";
import { runOrExit } from "../run";
import { stripComments } from "./stripComments";

/** Writes the core of `out/` to an `.rbxm`, with its licences and no other comments. Returns its size in bytes. */
export function buildModel(modelFile: string): number {
	const scratch = scratchFolder("model");
	const [out, copy] = [path.join(root, "out"), path.join(scratch, "modules")];
	const modules = listCoreModules();
	for (const file of modules) {
		const source = fs.readFileSync(path.join(out, file), "utf8");
		fs.mkdirSync(path.dirname(path.join(copy, file)), { recursive: true });
		// A vendored module's licence is one of its comments.
		fs.writeFileSync(path.join(copy, file), file.startsWith("vendor/") ? source : stripComments(source));
	}
	// At the end, so that a line number in an error is the same as under Wally and npm.
	const licence = fs.readFileSync(path.join(root, "LICENSE"), "utf8");
	fs.appendFileSync(path.join(copy, "init.luau"), `\n--[[\n${licence}]]\n`);
	runOrExit(lunePath(), ["run", "tools/model/compareBytecode.luau", out, copy, ...modules], root);

	const project = { name: "Keywire", tree: { $path: "modules" } };
	fs.writeFileSync(path.join(scratch, "default.project.json"), JSON.stringify(project));
	fs.mkdirSync(path.dirname(modelFile), { recursive: true });
	runOrExit(rojoPath(), ["build", "--output", modelFile], scratch);
	return fs.statSync(modelFile).size;
}

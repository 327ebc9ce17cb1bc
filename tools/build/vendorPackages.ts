import fs from "node:fs";
import path from "node:path";
import { root } from "../root";

/** The `@rbxts` packages that ship inside `out/`, since a Wally project has no `node_modules`. */
export const VENDORED = ["services", "signal"];

interface Manifest {
	name: string;
	version: string;
	license: string;
	author?: string;
}

/** Copies each package's module into `folder`, under its licence. The packages name a licence but hold no text. */
export function vendorPackages(folder: string): void {
	fs.mkdirSync(folder, { recursive: true });
	for (const name of VENDORED) {
		const manifestFile = require.resolve(`@rbxts/${name}/package.json`);
		const manifest = JSON.parse(fs.readFileSync(manifestFile, "utf8")) as Manifest;
		const terms = fs.readFileSync(path.join(root, "tools", "build", "licences", `${manifest.license}.txt`), "utf8");
		const holder = manifest.author || `the authors of ${manifest.name}`;
		const notice = `${manifest.name} ${manifest.version}\n${manifest.license} License\n\nCopyright (c) ${holder}\n\n${terms}`;
		const source = fs.readFileSync(path.join(path.dirname(manifestFile), "init.lua"), "utf8");
		fs.writeFileSync(path.join(folder, `${name}.luau`), `--[[\n${notice}]]\n${source}`);
	}
}

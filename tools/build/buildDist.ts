import fs from "node:fs";
import path from "node:path";
import { buildSync } from "esbuild";
import { root } from "../root";
import { collectLuau } from "./collectLuau";
import { listEnums } from "./listEnums";

const dist = path.join(root, "dist");

function buildPage(): void {
	buildSync({
		absWorkingDir: root,
		entryPoints: ["editor/main.tsx"],
		outdir: "dist/editor",
		bundle: true,
		minify: true,
		format: "esm",
		target: "es2022",
		external: ["/luau.mjs", "/luau-web/index.js"],
		banner: {
			js: `/*! Includes Preact.\n${fs.readFileSync(path.join(root, "node_modules/preact/LICENSE"), "utf8")}*/`,
		},
	});
	fs.copyFileSync(path.join(root, "editor", "index.html"), path.join(dist, "editor", "index.html"));
}

/** Builds the command and its page from `out/`. Rojo would sync a .json, .txt or .luau file, so `dist/` has none. */
export function buildDist(): void {
	fs.rmSync(dist, { recursive: true, force: true });
	buildSync({
		absWorkingDir: root,
		entryPoints: {
			keywire: "cli/main.ts",
			worker: "cli/runtime/worker.ts",
			typescript: "cli/read/typescript/worker.ts",
		},
		outdir: "dist",
		outExtension: { ".js": ".mjs" },
		bundle: true,
		packages: "external",
		platform: "node",
		format: "esm",
		target: "node20",
	});
	fs.chmodSync(path.join(dist, "keywire.mjs"), 0o755);

	const modules = {
		...collectLuau(path.join(root, "out"), "@keywire"),
		...collectLuau(path.join(root, "cli", "luau"), "@cli"),
		"@enums": listEnums(),
	};
	fs.writeFileSync(path.join(dist, "luau.mjs"), `export default ${JSON.stringify(modules, undefined, "\t")};\n`);
	buildPage();
}

import fs from "node:fs";
import path from "node:path";
import { root } from "../root";
import { runOrExit } from "../run";
import { LARGE_CONFIG } from "./largeConfig";

const FOLDER = "build/generated";

/** What `keywire build` writes for a config with every type of schema, and for a very large one, by module name. */
export function buildSamples(): Map<string, { origin: string; text: string }> {
	fs.mkdirSync(path.join(root, FOLDER), { recursive: true });
	fs.writeFileSync(path.join(root, FOLDER, "large.json"), JSON.stringify(LARGE_CONFIG));
	const configs = { Everything: "tests/cli/generate/everything.json", Large: `${FOLDER}/large.json` };
	return new Map(
		Object.entries(configs).map(([name, config]) => {
			const origin = `${FOLDER}/${name}.luau`;
			runOrExit(process.execPath, ["dist/keywire.mjs", "build", config, "--out", origin], root);
			return [name, { origin, text: fs.readFileSync(path.join(root, origin), "utf8") }];
		}),
	);
}

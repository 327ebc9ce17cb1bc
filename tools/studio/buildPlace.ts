import fs from "node:fs";
import path from "node:path";
import { rojoPath } from "../binaries/rojoPath";
import { root } from "../root";
import { runOrExit } from "../run";
import { collectModules } from "./collectModules";

const SERVER_MAIN = "studio/place/runServer";
const CLIENT_MAIN = "studio/place/runClient";

/** Writes a place with the library, `specs` and the two checks into `folder`, which it empties. Returns the file. */
export function buildPlace(folder: string, specs: readonly string[]): string {
	fs.rmSync(folder, { recursive: true, force: true });
	fs.mkdirSync(folder, { recursive: true });
	const write = (file: string, source: string) => {
		fs.writeFileSync(path.join(folder, file), source);
		return { $path: file };
	};
	const mount = (file: string) => ({ $path: path.relative(folder, path.join(root, file)) });
	const starter = (main: string) =>
		`require(game:GetService("ReplicatedStorage"):WaitForChild("Tests")["${main}"])()\n`;

	const modules = [...collectModules([SERVER_MAIN, CLIENT_MAIN, ...specs])].map(
		([name, source], index) => [name, write(`${index}.luau`, source)] as const,
	);
	const tree = {
		$className: "DataModel",
		Workspace: {
			Floor: { $className: "Part", $properties: { Anchored: true, Size: [512, 1, 512] } },
		},
		ReplicatedStorage: {
			Keywire: mount("default.project.json"),
			TestEZ: mount("node_modules/@rbxts/testez/src"),
			Tests: { $className: "Folder", ...Object.fromEntries(modules) },
		},
		ServerScriptService: { RunTests: write("main.server.luau", starter(SERVER_MAIN)) },
		StarterPlayer: {
			StarterPlayerScripts: {
				RunTests: write("main.client.luau", starter(CLIENT_MAIN)),
				CheckInput: mount("examples/studio/CheckInput.client.luau"),
			},
		},
	};
	write("default.project.json", JSON.stringify({ name: "keywire-tests", tree }));
	const placeFile = path.join(folder, "tests.rbxl");
	runOrExit(rojoPath(), ["build", "--output", placeFile], folder);
	return placeFile;
}

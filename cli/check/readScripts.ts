import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";

/** Libraries call every method, Keywire's own copy above all. */
const LIBRARIES = /^(\..*|node_modules|\w*Packages|keywire)$/i;

function entriesOf(folder: string) {
	try {
		return readdirSync(folder, { withFileTypes: true });
	} catch {
		return [];
	}
}

function readFolder(folder: string): string[] {
	return entriesOf(folder).flatMap((entry) => {
		const file = path.join(folder, entry.name);
		if (entry.isDirectory()) return LIBRARIES.test(entry.name) ? [] : readFolder(file);
		if (!entry.isFile() || !/\.(luau?|tsx?)$/.test(entry.name)) return [];
		try {
			return [readFileSync(file, "utf8")];
		} catch {
			return [];
		}
	});
}

/** The text of each script under the nearest folder above `file` that has a Rojo project. None if no folder has. */
export function readScripts(file: string): string[] {
	const folder = path.dirname(path.resolve(file));
	if (entriesOf(folder).some(({ name }) => name.endsWith(".project.json"))) return readFolder(folder);
	return folder === path.dirname(folder) ? [] : readScripts(folder);
}

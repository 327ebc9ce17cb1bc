import fs from "node:fs";
import path from "node:path";
import { type Disk, isInside, isProjectFile, Item } from "./Item";

const MARKS_ROOT = ["wally.toml", "package.json", ".luaurc", ".git"];

/** The folders that hold `file`, nearest first. */
export function foldersOf(file: string): string[] {
	const folder = path.dirname(file);
	return folder === file ? [] : [folder, ...foldersOf(folder)];
}

function projectsIn(folder: string): string[] {
	try {
		const names = fs.readdirSync(folder).filter(isProjectFile).sort();
		names.sort((a, b) => Number(b.startsWith("default.")) - Number(a.startsWith("default.")));
		return names.map((name) => path.join(folder, name));
	} catch {
		// A folder far above the project may not let itself be listed.
		return [];
	}
}

export interface Location {
	readonly script: Item;
	/** The Rojo project's tree, or without one the root folder's. */
	readonly tree: Item;
	/** The folder that a require by path stays in. */
	readonly root: string;
	/** Why a project file was passed over. */
	readonly problem?: string;
}

/** Finds `file` in the nearest Rojo project that has it, a place before a model, or else among its folders. */
export function locate(file: string, disk: Disk): Location {
	const folders = foldersOf(file);
	let model: Location | undefined;
	let problem: string | undefined;
	for (const project of folders.flatMap(projectsIn)) {
		try {
			const root = path.dirname(project);
			const tree = new Item(disk, path.basename(root)).mount(project);
			const script = tree.find(file);
			if (script && tree.className === "DataModel") return { script, tree, root };
			model ??= script && { script, tree, root };
		} catch (error) {
			problem ??= (error as Error).message;
		}
	}
	if (model) return { ...model, problem };
	const isRoot = (folder: string) =>
		projectsIn(folder).length > 0 || MARKS_ROOT.some((name) => fs.existsSync(path.join(folder, name)));
	const root = folders.find(isRoot) ?? (isInside(process.cwd(), file) ? process.cwd() : folders[0]);
	const tree = new Item(disk, path.basename(root)).mountFolder(root);
	const script = tree.find(file) ?? new Item(disk, path.parse(file).name, tree.find(folders[0])).fillFrom(file);
	return { script, tree, root, problem };
}

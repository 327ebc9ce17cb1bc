import fs from "node:fs";
import path from "node:path";
import { isRecord } from "../../isRecord";
import { parseJson } from "../parseJson";
import { readTextSync } from "../readText";

const ENDINGS = [".ts", ".tsx", ".d.ts", ".luau", ".lua"];

const isFile = (file: string) => fs.existsSync(file) && fs.statSync(file).isFile();

function findAbove(folder: string, name: string): string | undefined {
	if (fs.existsSync(path.join(folder, name))) return path.join(folder, name);
	return path.dirname(folder) === folder ? undefined : findAbove(path.dirname(folder), name);
}

interface Lookup {
	readonly baseUrl?: string;
	readonly paths?: Record<string, string[]>;
	readonly pathsFolder?: string;
}

function readLookup(file: string, seen: string[] = []): Lookup {
	if (seen.includes(file) || !isFile(file)) return {};
	const folder = path.dirname(file);
	const { value } = parseJson(readTextSync(file).text, file);
	if (!isRecord(value)) return {};
	const { baseUrl, paths } = (value.compilerOptions ?? {}) as Lookup;
	const parents = [(value.extends ?? []) as string | string[]]
		.flat()
		.map((name) => path.resolve(folder, String(name)));
	return Object.assign(
		{},
		...parents.map((parent) => readLookup(isFile(parent) ? parent : `${parent}.json`, [...seen, file])),
		baseUrl !== undefined && { baseUrl: path.resolve(folder, baseUrl) },
		paths && { paths, pathsFolder: folder },
	) as Lookup;
}

/** Where an import may be, without its ending: beside the importer, or by its tsconfig's `paths` and `baseUrl`. */
export function stemsOf(name: string, importer: string): string[] {
	const folder = path.dirname(importer);
	if (name.startsWith(".")) return [path.resolve(folder, name)];
	const tsconfig = findAbove(folder, "tsconfig.json");
	const { baseUrl, paths = {}, pathsFolder = folder } = tsconfig ? readLookup(tsconfig) : ({} as Lookup);
	const mapped = Object.entries(paths).flatMap(([pattern, targets]) => {
		const [start, end] = pattern.split("*");
		if (end === undefined ? name !== start : !name.startsWith(start) || !name.endsWith(end)) return [];
		const middle = name.slice(start.length, name.length - (end ?? "").length);
		return targets.map((target) => path.resolve(baseUrl ?? pathsFolder, target.split("*").join(middle)));
	});
	return baseUrl ? [...mapped, path.resolve(baseUrl, name)] : mapped;
}

/** The files that a stem may mean, the preferred one first. */
export function filesOf(stem: string): string[] {
	if (stem.endsWith(".json")) return [stem];
	return [stem, path.join(stem, "index")].flatMap((start) => ENDINGS.map((ending) => start + ending));
}

/** The file of the project that an import names, or else the folder of its package. */
export function resolveImport(name: string, importer: string): string | undefined {
	const file = stemsOf(name, importer).flatMap(filesOf).find(isFile);
	if (file || name.startsWith(".")) return file && fs.realpathSync(file);
	const packageName = name.split("/", name.startsWith("@") ? 2 : 1).join("/");
	return findAbove(path.dirname(importer), path.join("node_modules", packageName));
}

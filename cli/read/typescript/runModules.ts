import fs from "node:fs";
import { SourceMap, type SourceMapPayload, type SourceMapping } from "node:module";
import path from "node:path";
import vm from "node:vm";
import { type TransformFailure, transformSync } from "esbuild";
import { Refusal } from "../../Refusal";
import { parseJson } from "../parseJson";
import { readTextSync } from "../readText";
import { createGlobals } from "./createGlobals";
import { filesOf, resolveImport, stemsOf } from "./resolveImport";
import { type Recipe, recipeOf, rootOf, standIn, type Watcher } from "./standIn";

export interface Job {
	readonly file: string;
	/** The file that the command writes, which may be missing. */
	readonly generated?: string;
}

export interface Host {
	/** The library's exports that are plain data. */
	readonly constants: object;
	readonly onRead: (file: string) => void;
	/** Runs work that does not count as the config's own time. */
	untimed<T>(work: () => T): T;
}

/** A call that handed Keywire a config. It is not the file's own if an import made it. */
export interface Creation {
	readonly recipe: Recipe;
	readonly isOwn: boolean;
}

const FLAMEWORK = /^@flamework\/|^@rbxts\/(keywire\/(out\/)?flamework|flamework-)/;
const CREATES = ["createInput", "createNetwork", "createLoopback"];

/** Whether this is a call that hands Keywire a config. */
export function isCreation(recipe: Recipe): boolean {
	if (recipe.kind !== "call" || recipe.of.kind !== "member" || !CREATES.includes(recipe.of.name)) return false;
	const root = rootOf(recipe);
	return root.kind === "root" && root.luau === "Keywire";
}

/** Runs a TypeScript file and its imports. Gives its exports, and the calls that handed Keywire a config. */
export function runModules({ file, generated }: Job, host: Host): { exported: unknown; creations: Creation[] } {
	const entry = fs.realpathSync(file);
	const maps = new Map<string, SourceMap>();
	const modules = new Map<string, { exports: unknown }>();
	const running: string[] = [];
	const creations: Creation[] = [];
	/** Imports that were not found. One that ends up as `compiled` is only yet to be built. */
	const missing = new Set<Recipe & { kind: "unread" }>();
	const shown = (target: string) => (target === entry ? file : path.relative("", target));

	function placeIn(stack = ""): string {
		for (const [, frame, line, column] of stack.matchAll(/^\s+at (?:.*? \()?(.+):(\d+):(\d+)\)?$/gm)) {
			const found = maps.get(frame)?.findEntry(Number(line) - 1, Number(column) - 1) as SourceMapping | undefined;
			if (found?.originalLine !== undefined) return `${shown(frame)}:${found.originalLine + 1}`;
		}
		return file;
	}

	const watcher: Watcher = {
		here: () => placeIn(new Error().stack),
		onCall(recipe) {
			if (!isCreation(recipe)) return;
			creations.push({ recipe, isOwn: running.length === 1 });
			const compiled = recipeOf((recipe.args[1] as { compiled?: unknown } | undefined)?.compiled);
			const root = compiled && rootOf(compiled);
			if (root?.kind === "unread") missing.delete(root);
		},
	};
	const context = createGlobals(watcher);
	const root = (luau: string, known?: object) => standIn({ kind: "root", luau, place: "" }, watcher, known);

	function importModule(name: string, importer: string): unknown {
		if (name === "@rbxts/keywire") return root("Keywire", host.constants);
		if (name === "@rbxts/services") return root("Services");
		if (FLAMEWORK.test(name)) {
			throw new Error(
				"Flamework's macros and decorators need its compiler, so the command cannot run them. Keep the config in a file that does not import Flamework.",
			);
		}
		const target = resolveImport(name, importer);
		if (target && /(?<!\.d)\.tsx?$|\.json$/.test(target)) return load(target);
		const problem = target
			? `"${name}" is Luau or a package, which the command does not run from TypeScript. Give it the compiled .luau file.`
			: `cannot find the module "${name}".`;
		const recipe = { kind: "unread", problem, place: watcher.here() } as const;
		if (!target) {
			const candidates = stemsOf(name, importer).flatMap(filesOf);
			if (!candidates.includes(path.resolve(generated ?? ""))) {
				missing.add(recipe);
				candidates.forEach(host.onRead);
			}
		}
		return standIn(recipe, watcher);
	}

	function compile(target: string, text: string): string {
		const loader = /x$/i.test(target) ? "tsx" : "ts";
		const tsconfigRaw = { compilerOptions: { experimentalDecorators: true } };
		try {
			const { code, map } = transformSync(text, {
				loader,
				format: "cjs",
				target: "node20",
				sourcemap: true,
				tsconfigRaw,
			});
			maps.set(target, new SourceMap(JSON.parse(map) as SourceMapPayload));
			// esbuild's wrapper for `import * as` copies a module's members, and a stand-in cannot list its own.
			return code.replace(/^var __toESM = /m, "var __toESM = __importWhole, __unused = ");
		} catch (error) {
			const [first] = (error as TransformFailure).errors ?? [];
			if (!first?.location) throw error;
			throw new Refusal(`${shown(target)}:${first.location.line}:${first.location.column + 1}: ${first.text}.`);
		}
	}

	function importWhole(exported: object): object {
		return recipeOf(exported) || "__esModule" in exported ? exported : { ...exported, default: exported };
	}

	function load(target: string): unknown {
		if (running.includes(target)) {
			const cycle = [...running.slice(running.indexOf(target)), target].map(shown).join(" -> ");
			throw new Error(`these modules import each other: ${cycle}.`);
		}
		const module = modules.get(target) ?? { exports: {} };
		if (modules.has(target)) return module.exports;
		modules.set(target, module);
		host.onRead(target);
		const { text } = readTextSync(shown(target));
		if (target.endsWith(".json")) {
			const json = JSON.stringify(parseJson(text, shown(target)).value);
			return (module.exports = (vm.runInContext("JSON", context) as JSON).parse(json) as unknown);
		}
		const code = host.untimed(() => compile(target, text));
		const options = { filename: target, parsingContext: context };
		const run = vm.compileFunction(code, ["module", "require", "__importWhole"], options) as (
			...args: unknown[]
		) => void;
		running.push(target);
		run(module, (name: string) => importModule(name, target), importWhole);
		running.pop();
		return module.exports;
	}

	function refuseMissing(): void {
		for (const { place, problem } of missing) throw new Refusal(`${place}: ${problem}`);
	}

	try {
		const exported = load(entry);
		refuseMissing();
		return { exported, creations };
	} catch (error) {
		if (error instanceof Refusal) throw error;
		const { message = String(error), stack } = Object(error) as Partial<Error>;
		if ([...missing].some(({ problem }) => problem === message)) refuseMissing();
		const advice = /is not (a function|defined)/.test(message)
			? ". If roblox-ts has it, give the command the compiled .luau file."
			: "";
		throw new Refusal(`${placeIn(stack)}: ${message}${advice}`);
	}
}

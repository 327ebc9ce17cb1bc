import path from "node:path";
import { isRecord } from "../isRecord";
import { Refusal } from "../Refusal";
import { type Call, callInWorker } from "../runtime/callInWorker";
import { COMMAND_SECONDS, MODULE_SECONDS } from "./limits";
import { type ParsedJson, parseJson } from "./parseJson";
import { type FileText, readText } from "./readText";

/** A config file that has been decoded. JSON is parsed; a Luau module has not run yet. */
export interface ConfigSource extends FileText {
	readonly file: string;
	readonly json: ParsedJson | undefined;
}

/** Reads a file as Luau if its name ends in .luau or .lua, and otherwise as JSON. */
export async function readSource(file: string): Promise<ConfigSource> {
	const extension = path.extname(file).toLowerCase();
	const content = await readText(file);
	if (extension === ".luau" || extension === ".lua") return { ...content, file, json: undefined };
	if (/^\.[cm]?[jt]sx?$/.test(extension)) {
		throw new Refusal(`${file}: a config is read from JSON or Luau. Give the .luau file that this compiles to.`);
	}
	const json = parseJson(content.text, file);
	if (!isRecord(json.value)) {
		throw new Refusal(`${file}: expected a config, which is an object such as { "contexts": [] }.`);
	}
	return { ...content, file, json };
}

/**
 * Runs a command of `cli/luau/commands` with the config as its first argument. A module's table arrives as the module
 * made it, with its functions, Enum items and vectors.
 */
export async function callWithConfig<T>(source: ConfigSource, command: string, ...args: unknown[]): Promise<T> {
	const work = {
		seconds: COMMAND_SECONDS,
		tooSlow: `gave no result in ${COMMAND_SECONDS} seconds. Split the config.`,
	};
	const calls: Call[] = source.json
		? [{ ...work, command, args: [source.json.value, ...args] }]
		: [
				{
					command: "module.run",
					args: [source.text.replace(/\r\n?/g, "\n")],
					seconds: MODULE_SECONDS,
					tooSlow: `did not return within ${MODULE_SECONDS} seconds. Look for a loop that never ends.`,
				},
				{ ...work, command: "module.pass", args: [command, ...args] },
			];
	try {
		return await callInWorker<T>(calls);
	} catch (error) {
		if (!(error instanceof Refusal)) throw error;
		const [, line = "", problem] = /^(?:config(:\d+): |\[Keywire\] )?(.*)$/s.exec(error.message)!;
		throw new Refusal(`${source.file}${line}: ${problem}`);
	}
}

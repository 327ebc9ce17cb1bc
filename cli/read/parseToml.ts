import { parse, TomlDate, TomlError } from "smol-toml";
import { Refusal } from "../Refusal";
import { DEEPEST } from "./limits";

/** Reads TOML as Rojo does, where a date is text. */
export function parseToml(text: string, file: string): unknown {
	/** The parser keeps no positions, so a value's line is the first that looks like it. */
	function refuse(pattern: RegExp, problem: string): never {
		const line = text.split("\n").findIndex((content) => pattern.test(content)) + 1;
		throw new Refusal(`${file}${line > 0 ? `:${line}` : ""}: ${problem}.`);
	}

	function toPlain(value: unknown, depth: number): unknown {
		if (value instanceof TomlDate) return value.toISOString().replace(".000", "");
		if (typeof value === "number" && !Number.isFinite(value)) {
			const problem = "the command takes only finite numbers. Leave this out, or give a large one";
			refuse(/^[^#]*(?:^|[=,[])\s*[-+]?(?:inf|nan)\s*(?:[,\]}#]|$)/, problem);
		}
		if (typeof value !== "object" || value === null) return value;
		if (depth > DEEPEST) refuse(/^(?:[^.]*\.){100}/, `this is nested more than ${DEEPEST} deep`);
		if (Array.isArray(value)) return value.map((item) => toPlain(item, depth + 1));
		return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, toPlain(item, depth + 1)]));
	}

	try {
		return toPlain(parse(text, { maxDepth: DEEPEST }), 0);
	} catch (error) {
		if (!(error instanceof TomlError)) throw error;
		const problem = error.message.split("\n")[0].replace(/^Invalid TOML document: |\.$/g, "");
		throw new Refusal(`${file}:${error.line}:${error.column}: ${problem}.`);
	}
}

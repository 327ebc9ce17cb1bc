import type { Command } from "../Command";
import type { Outline } from "../generate/types/Outline";
import { writeDeclarations } from "../generate/types/writeDeclarations";
import { writeLuauModule } from "../generate/types/writeLuauModule";
import { callWithConfig, readSource } from "../read/ConfigSource";
import { Refusal } from "../Refusal";
import { OUT, writeOutput } from "./output";

export const typesCommand: Command = {
	summary: "Write Luau or TypeScript types for a config's actions and messages",
	options: {
		lang: { value: "luau|ts", help: "The language. Default: ts if --out ends in .ts, and otherwise luau" },
		out: OUT,
	},
	async run(file, options) {
		const { lang = /\.ts$/i.test(String(options.out)) ? "ts" : "luau" } = options;
		if (lang !== "luau" && lang !== "ts") throw new Refusal(`--lang is luau or ts, not ${JSON.stringify(lang)}.`);
		const outline = await callWithConfig<Outline>(await readSource(file), "types.outline");
		writeOutput(lang === "ts" ? writeDeclarations(outline) : writeLuauModule(outline), file, options);
		return 0;
	},
};

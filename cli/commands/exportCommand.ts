import type { Command } from "../Command";
import { toModel } from "../generate/rojo/toModel";
import type { Keys, Skipped, TreeNode } from "../generate/rojo/Tree";
import { callWithConfig, readSource } from "../read/ConfigSource";
import { OUT, printSkipped, writeOutput } from "./output";

interface Exported {
	readonly tree: TreeNode;
	readonly skipped: Skipped[];
	readonly keys: Keys;
}

export const exportCommand: Command = {
	summary: "Write a config as an Input Action System tree, in a Rojo .model.json",
	options: { out: OUT },
	async run(file, options) {
		const { tree, skipped, keys } = await callWithConfig<Exported>(await readSource(file), "tree.fromConfig");
		writeOutput(`${JSON.stringify(toModel(tree, keys), undefined, "\t")}\n`, file, options);
		printSkipped(skipped);
		return 0;
	},
};

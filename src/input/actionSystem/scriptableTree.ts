import { readChoice, readEach } from "../../common/readConfig";
import { readInputConfig } from "../config/readInputConfig";
import { treeNode } from "./toTree";
import type { TreeNode } from "./Tree";
import { TYPE_NAMES } from "./vocabulary";

/**
 * One InputContext with a Scriptable binding for each action, or for those in `only`. It is always enabled and sinks
 * nothing, since Keywire has settled the contexts by the time that a value reaches it.
 */
export function scriptableTree(config: unknown, name: string, only: unknown): TreeNode {
	const { actions } = readInputConfig(config);
	const names = actions.map((action) => action.name);
	const chosen = readEach(only ?? names, "options.actions", (item, path) => readChoice(item, path, "action", names));
	const children = actions
		.filter((action) => chosen.includes(action.name))
		.map((action) =>
			treeNode("InputAction", action.name, { Type: TYPE_NAMES[action.type] }, [
				treeNode("InputBinding", "Keywire", { Type: "Scriptable" }, []),
			]),
		);
	return treeNode("InputContext", name, { Enabled: true, Sink: false }, children);
}

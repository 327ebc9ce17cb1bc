import { fail } from "../../common/fail";
import { childPath } from "../../common/path";
import { readNamed } from "../../common/readConfig";
import { sortedKeys } from "../../common/sortedKeys";
import type { ChoiceNode } from "../kinds/choice";
import type { RefNode } from "../kinds/ref";
import type { Modifier, Node } from "../Node";
import type { OptionalNode } from "./optional";

/** A named schema. */
export interface Definition {
	/** Reads it on the first call. Undefined while that is under way, so for a reference from inside it. */
	readonly load: () => Node | undefined;
}

/** Whether `node` can hand the very value it is given to `definition`. */
function leadsTo(node: Node | undefined, definition: Definition, passed: Set<Node>): boolean {
	if (node === undefined || passed.has(node)) return false;
	passed.add(node);
	if (node.kind === "ref") {
		const named = (node as RefNode).definition;
		return named === definition || leadsTo(named.load(), definition, passed);
	}
	if (node.kind === "optional" || node.kind === "staged") {
		return leadsTo((node as OptionalNode).inner, definition, passed);
	}
	if (node.kind !== "choice" && node.kind !== "allOf") return false;
	return (node as ChoiceNode).members.some((member) => leadsTo(member, definition, passed));
}

export const definitionsModifier: Modifier = {
	keys: ["definitions"],
	read: (options, path, outer, readInner) => {
		const tablePath = childPath(path, "definitions");
		const schemas = readNamed(options.definitions, tablePath);
		const names = table.clone(outer.names) as Map<string, Definition>;
		const scope = { ...outer, names };
		const declared = sortedKeys(schemas);
		for (const name of declared) {
			const namePath = childPath(tablePath, name);
			let started = false;
			let node: Node | undefined;
			const definition: Definition = {
				load: () => {
					if (started) return node;
					started = true;
					node = scope.readChild(schemas[name], namePath, scope);
					if (leadsTo(node, definition, new Set())) fail(namePath, "refers to itself with no table between.");
					return node;
				},
			};
			names.set(name, definition);
		}
		for (const name of declared) names.get(name)!.load();
		return readInner(scope);
	},
};

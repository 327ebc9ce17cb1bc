import { fail } from "../../common/fail";
import { childPath } from "../../common/path";
import { readString } from "../../common/readConfig";
import { sortedKeys } from "../../common/sortedKeys";
import { unknownName } from "../../common/suggest";
import type { Definition } from "../modifiers/definitions";
import { unstaged } from "../modifiers/Staged";
import type { Kind, Node, Scope } from "../Node";

export interface RefOptions {
	/** A name from the `definitions` of this schema, or of one around it. */
	readonly name: string;
}

export interface RefNode extends Node {
	readonly definition: Definition;
}

/** What `node` refers to, or `node` itself if it is no reference or is inside what it refers to. */
export function resolve(node: Node): Node {
	const target = node.kind === "ref" ? (node as RefNode).definition.load() : undefined;
	return target === undefined ? node : resolve(target);
}

/** As `resolve`, and past any checks and transforms: for asking what sort of value a node holds, never for coding it. */
export function underlying(node: Node): Node {
	const inner = resolve(unstaged(node));
	return inner === node ? node : underlying(inner);
}

/** Reads `definition` if nothing has yet, once it is known who uses it. */
export function refer(definition: Definition, { within }: Scope): void {
	within?.uses.add(definition);
	definition.load();
}

export function refNode(definition: Definition): RefNode {
	return {
		kind: "ref",
		acceptsNil: definition.load()?.acceptsNil,
		definition,
		visit: (value, walk) => walk.follow(definition.load()!, value),
	};
}

export const refKind: Kind = {
	keys: ["name"],
	read: (options, path, scope) => {
		const { names } = scope;
		const namePath = childPath(path, "name");
		const name = readString(options.name, namePath);
		const definition = names.get(name) ?? fail(namePath, unknownName("definition", name, sortedKeys(names)));
		refer(definition, scope);
		return refNode(definition);
	},
};

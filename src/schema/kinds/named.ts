import type { Kind } from "../Node";
import { refer, refNode } from "./ref";

/** A definition's name, used as a type. Only a recursive one is a reference: any other is read as if written out. */
export const namedKind: Kind = {
	keys: [],
	read: (options, _path, scope) => {
		const definition = scope.names.get(options.type as string)!;
		refer(definition, scope);
		if (definition.isRecursive()) return refNode(definition);
		return { ...definition.writeOut(scope), alias: definition };
	},
};

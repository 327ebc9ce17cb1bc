import { readLengths } from "../limits";
import type { Kind } from "../Node";
import type { Schema } from "../Schema";
import { createConstant } from "./constant";
import { createMapNode, KeyCountOptions, readKey } from "./map";

export interface SetOptions<Name extends string> extends KeyCountOptions {
	/** The schema of each member, which is any that a map's key can have. */
	readonly of: Schema<Name>;
}

export const setKind: Kind = {
	keys: ["of", "min", "max"],
	read: (options, path, scope) =>
		createMapNode("set", readKey(options, path, "of", scope), createConstant(true), readLengths(options, path)),
};

import { fail } from "../../common/fail";
import { childPath } from "../../common/path";
import { readLengths } from "../limits";
import type { Kind } from "../Node";
import type { Schema } from "../Schema";
import { createMapNode, KeyCountOptions } from "./map";
import { underlying } from "./ref";

export interface RecordOptions<Name extends string> extends KeyCountOptions {
	/** A string schema for the keys. Default: "string". */
	readonly key?: Schema<Name>;
	/** The schema of each value. */
	readonly value: Schema<Name>;
}

export const recordKind: Kind = {
	keys: ["key", "value", "min", "max"],
	read: (options, path, scope) => {
		const keyPath = childPath(path, "key");
		const key = scope.readChild(options.key ?? "string", keyPath, scope);
		if (underlying(key).kind !== "string") fail(keyPath, 'expected a string schema. For other keys, use "map".');
		const value = scope.readChild(options.value, childPath(path, "value"), scope);
		return createMapNode("record", key, value, readLengths(options, path));
	},
};

import { childPath } from "../../common/path";
import { Options, readNamed } from "../../common/readConfig";
import { sortedKeys } from "../../common/sortedKeys";
import { unknownName } from "../../common/suggest";
import type { Kind, Node, Scope } from "../Node";
import type { Fields } from "../Schema";
import type { Walk } from "../Walk";

export interface StructOptions<Name extends string> {
	readonly fields: Fields<Name>;
}

export interface StructNode extends Node {
	/** In the byte order of their names. */
	readonly fields: ReadonlyArray<{ readonly key: string; readonly node: Node }>;
	/** Whether it stands for a message's `args`. Those are read into the same list each time, and so not for keeps. */
	readonly isArgs?: boolean;
}

export const TYPE_FIELD_HINT = 'A record with a field called "type" is written { type = "struct", fields = { ... } }.';

export const structKind: Kind = {
	keys: ["fields"],
	read: (options, path, scope) => {
		const fieldsPath = childPath(path, "fields");
		return readStruct(readNamed(options.fields, fieldsPath), fieldsPath, scope);
	},
};

/** A struct from its table of fields. */
export function readStruct(schemas: Options, path: string, scope: Scope): StructNode {
	const keys = sortedKeys(schemas);
	const known = new Set<unknown>(keys);
	const fields = keys.map((key) => ({ key, node: scope.readChild(schemas[key], childPath(path, key), scope) }));

	const refuseUnknownKeys = (record: Map<defined, unknown>, walk: Walk): void => {
		const strangers = new Array<defined>();
		for (const [key] of record) {
			if (known.has(key)) continue;
			if (walk.inTrial) return walk.report("", record);
			strangers.push(key);
		}
		strangers.sort((a, b) => childPath("", a) < childPath("", b));
		for (const key of strangers) walk.report(unknownName("key", key, keys), record.get(key), key);
	};

	return {
		kind: "struct",
		fields,
		visit: (value, walk) => {
			if (!typeIs(value, "table")) {
				walk.expected("a table", value);
				return value;
			}
			const record = value as Map<defined, unknown>;
			const copy = walk.parsing ? new Map<string, unknown>() : undefined;
			for (const { key, node } of fields) {
				const parsed = walk.enter(key, node, record.get(key));
				if (copy !== undefined) copy.set(key, parsed);
			}
			if (walk.parsing || walk.inChoice) refuseUnknownKeys(record, walk);
			return copy ?? value;
		},
	};
}

import { fail } from "../common/fail";
import { childPath } from "../common/path";
import { failExpected, Options, readNamed } from "../common/readConfig";
import { sortedKeys } from "../common/sortedKeys";
import { unknownName } from "../common/suggest";
import { readStruct } from "./kinds/struct";
import { MAX_DEPTH, TOO_DEEP } from "./limits";
import type { Kind, Node, Scope } from "./Node";
import { KINDS, MODIFIERS } from "./registry";
import { SCHEMA_OF } from "./SchemaClass";

const TYPE_FIELD_HINT = 'A record with a field called "type" is written { type = "struct", fields = { ... } }.';

/** Checks a schema and turns it into nodes. Throws on a mistake, with a path that starts at `path`. */
export function readSchema(schema: unknown, path: string): Node {
	const afterwards = new Array<() => void>();
	const root = readChild(schema, path, { depth: -1, names: new Map(), afterwards, readChild });
	for (const check of afterwards) check();
	return root;
}

function readChild(schema: unknown, path: string, parent: Scope): Node {
	const scope = { ...parent, depth: parent.depth + 1 };
	if (scope.depth > MAX_DEPTH) fail(path, TOO_DEEP);
	if (typeIs(schema, "string")) return findKind(schema, path).read({ type: schema }, path, scope);
	if (!typeIs(schema, "table")) failExpected(path, "a type name or a table", schema);

	const describeClass = (schema as Record<string, unknown>)[SCHEMA_OF];
	if (typeIs(describeClass, "function")) return readChild(describeClass(schema), path, parent);

	const options = readNamed(schema, path);
	if (options.type === undefined) {
		refuseStrayOptions(options, path);
		return readStruct(options, path, scope);
	}
	const kind = findKind(options.type, childPath(path, "type"));
	refuseUnknownKeys(options, path, kind);

	let read = (inner: Scope) => kind.read(options, path, inner);
	for (const modifier of MODIFIERS) {
		const readInner = read;
		if (modifier.keys.some((key) => options[key] !== undefined)) {
			read = (inner) => modifier.read(options, path, inner, readInner);
		}
	}
	return read(scope);
}

/** In a table of fields every key is a field, so an option there would silently become one. */
function refuseStrayOptions(fields: Options, path: string): void {
	for (const key of ["optional", "default", "definitions"]) {
		const value = fields[key];
		const isOption = typeIs(value, "table")
			? next(value)[0] === undefined || (key === "definitions" && (value as Options).type === undefined)
			: value !== undefined && !typeIs(value, "string");
		if (isOption) {
			fail(
				childPath(path, key),
				`is an option, in a table of fields. Write { type = "struct", fields = { ... }, ${key} = ... }.`,
			);
		}
	}
}

function findKind(name: unknown, path: string): Kind {
	if (!typeIs(name, "string")) fail(path, `expected a type name. ${TYPE_FIELD_HINT}`);
	return KINDS[name] ?? fail(path, unknownName("type", name, sortedKeys(KINDS)));
}

function refuseUnknownKeys(options: Options, path: string, kind: Kind): void {
	const allowed = ["type", ...kind.keys];
	for (const modifier of MODIFIERS) {
		for (const key of modifier.keys) allowed.push(key);
	}
	for (const key of sortedKeys(options)) {
		if (allowed.includes(key)) continue;
		const value = options[key];
		const looksLikeField = typeIs(value, "string") && KINDS[value] !== undefined;
		fail(childPath(path, key), unknownName("key", key, allowed) + (looksLikeField ? ` ${TYPE_FIELD_HINT}` : ""));
	}
}

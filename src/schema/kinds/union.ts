import { describe } from "../../common/describe";
import { fail } from "../../common/fail";
import { childPath } from "../../common/path";
import { failExpected, readEach, readNamed, readOptions, readString } from "../../common/readConfig";
import { sortedKeys } from "../../common/sortedKeys";
import { unknownName } from "../../common/suggest";
import type { Kind, Node, Scope } from "../Node";
import { keyPrecedes } from "../orderKeys";
import type { Fields } from "../Schema";
import { Constant, createConstant } from "./constant";
import { readStruct } from "./struct";

export interface UnionOptions<Name extends string> {
	/** The name of the field that tells the variants apart. */
	readonly tag: string;
	/** The other fields of each variant: by tag, or as a list, where a tag can be a number or a boolean too. */
	readonly variants:
		| { readonly [tag: string]: Fields<Name> }
		| ReadonlyArray<{ readonly value: Constant; readonly fields: Fields<Name> }>;
}

interface Variant {
	readonly value: Constant;
	/** A struct that includes the tag. */
	readonly node: Node;
}

export interface UnionNode extends Node {
	readonly tag: string;
	/** In the order of their tags. */
	readonly variants: ReadonlyArray<Variant>;
}

function readVariant(tag: string, value: Constant, schema: unknown, path: string, scope: Scope): Variant {
	const fields = readNamed(schema, path);
	if (fields[tag] !== undefined) fail(childPath(path, tag), "is the tag, which the union adds itself. Remove it.");
	if (fields.type === "struct" || fields.type === "ref")
		fail(path, "expected a plain table of the variant's fields.");
	const constant = createConstant(value);
	const readChild = (child: unknown, childAt: string) =>
		child === constant ? constant : scope.readChild(child, childAt, scope);
	return { value, node: readStruct({ ...fields, [tag]: constant }, path, { ...scope, readChild }) };
}

function readVariants(tag: string, schemas: unknown, path: string, scope: Scope): Variant[] {
	if (!typeIs(schemas, "table") || rawget(schemas, 1) === undefined) {
		const named = readNamed(schemas, path);
		return sortedKeys(named).map((name) => readVariant(tag, name, named[name], childPath(path, name), scope));
	}
	const variants = readEach(schemas, path, (entry, entryPath) => {
		const { value, fields } = readOptions(entry, entryPath, ["value", "fields"]);
		if (!typeIs(value, "string") && !typeIs(value, "boolean") && !(typeIs(value, "number") && value * 0 === 0)) {
			failExpected(childPath(entryPath, "value"), "a string, a finite number or a boolean", value);
		}
		return readVariant(tag, value, fields, childPath(entryPath, "fields"), scope);
	});
	return variants.sort((a, b) => keyPrecedes(a.value, b.value));
}

export const unionKind: Kind = {
	keys: ["tag", "variants"],
	read: (options, path, scope): UnionNode => {
		const tag = readString(options.tag, childPath(path, "tag"));
		const variantsPath = childPath(path, "variants");
		const variants = readVariants(tag, options.variants, variantsPath, scope);
		if (variants.isEmpty()) fail(variantsPath, "needs at least one variant.");
		const byTag = new Map<unknown, Node>();
		for (const { value, node } of variants) {
			if (byTag.has(value)) fail(variantsPath, `has the tag ${describe(value)} twice.`);
			byTag.set(value, node);
		}
		const names = variants.mapFiltered(({ value }) => (typeIs(value, "string") ? value : undefined));
		const listed = variants.map(({ value }) => describe(value)).join(", ");
		const explain = (found: unknown) =>
			names.size() === variants.size()
				? unknownName("tag", found, names)
				: `unknown tag ${describe(found)}. Expected one of ${listed}.`;
		return {
			kind: "union",
			tag,
			variants,
			visit: (value, walk) => {
				if (!typeIs(value, "table")) {
					walk.expected("a table", value);
					return value;
				}
				const found = (value as Map<string, unknown>).get(tag);
				const variant = byTag.get(found);
				if (variant !== undefined) return variant.visit(value, walk);
				walk.report(walk.inTrial ? "" : explain(found), found, tag);
				return value;
			},
		};
	},
};

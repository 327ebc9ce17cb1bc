import type { Options } from "../../common/readConfig";
import type { Literal } from "../../schema/kinds/literal";
import { keyPrecedes } from "../../schema/orderKeys";
import { orderMembers } from "./orderMembers";
import type { FieldsMetadata, Metadata } from "./TypeMetadata";

type Table = Options | string;

function toFields(fields: FieldsMetadata, except?: string): Options {
	const schemas: Record<string, Table> = {};
	for (const [name, field] of fields) if (name !== except) schemas[name] = toSchema(field);
	return schemas;
}

function toOptional(schema: Table): Table {
	if (typeIs(schema, "string")) return { type: schema, optional: true };
	if (schema.type === undefined) return { type: "struct", fields: schema, optional: true };
	return { ...schema, optional: true };
}

function toLiteral(values: ReadonlyArray<Literal>): Table {
	if (values.size() === 2 && values.every((value) => typeIs(value, "boolean"))) return "boolean";
	return { type: "literal", values: [...values].sort(keyPrecedes) };
}

/** The compiler splits a union into single literals and enum items, which are put together again here. */
function toChoice(members: ReadonlyArray<Metadata>): Table {
	const literals = new Array<Literal>();
	const schemas = new Array<Table>();
	for (const member of members) {
		if (member[0] === "literal") for (const value of member[1]) literals.push(value);
		else if (member[0] === "enum") for (const name of member[1]) schemas.push({ type: "enum", enum: name });
		else schemas.push(toSchema(member));
	}
	if (!literals.isEmpty()) schemas.push(toLiteral(literals));
	const of = orderMembers(schemas);
	return of.size() === 1 ? of[0] : { type: "anyOf", of };
}

function toUnion(members: ReadonlyArray<Metadata>, tags: ReadonlyArray<string>): Table {
	const tag = [...tags].sort()[0];
	const listed = new Array<{ value: Literal; fields: Options }>();
	for (const member of members) {
		if (member[0] !== "struct") return toChoice(members);
		const constant = member[1].find(([name]) => name === tag)?.[1];
		if (constant?.[0] !== "literal") return toChoice(members);
		listed.push({ value: constant[1][0], fields: toFields(member[1], tag) });
	}
	if (listed.some(({ value }) => !typeIs(value, "string"))) {
		return { type: "union", tag, variants: listed.sort((a, b) => keyPrecedes(a.value, b.value)) };
	}
	return { type: "union", tag, variants: new Map(listed.map(({ value, fields }) => [value, fields] as const)) };
}

/** The schema that one would write by hand. It is the same whatever the order of the metadata's members and fields. */
export function toSchema(metadata: Metadata): Table {
	switch (metadata[0]) {
		case "named":
			return metadata[1];
		case "optional":
			return toOptional(toSchema(metadata[1]));
		case "literal":
			return toLiteral(metadata[1]);
		case "enum":
			return toChoice([metadata]);
		case "Instance":
			return (metadata[1] ?? "Instance") === "Instance" ? "Instance" : { type: "Instance", class: metadata[1] };
		case "array":
		case "set":
			return { type: metadata[0], of: toSchema(metadata[1]) };
		case "record":
			return { type: "record", value: toSchema(metadata[1]) };
		case "map":
			return { type: "map", key: toSchema(metadata[1]), value: toSchema(metadata[2]) };
		case "tuple":
			return { type: "tuple", items: metadata[1].map(toSchema), rest: metadata[2] && toSchema(metadata[2]) };
		case "struct": {
			const fields = toFields(metadata[1]);
			return fields.type === undefined ? fields : { type: "struct", fields };
		}
		case "union":
			return toUnion(metadata[1], metadata[2]);
		case "anyOf":
			return toChoice(metadata[1]);
	}
}

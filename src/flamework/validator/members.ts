import type { Schema } from "../../schema/types";
import { Draft, isDecorated, schemaOfClass } from "./rules";

/** Returns why a value is refused, or nothing. */
export type Predicate = (value: unknown) => string | undefined;

/** What a part of a value has to be: a schema, a decorated class, or whatever a predicate accepts. */
export type Member = Schema | Predicate;

/** @param message Replaces a predicate's own words. */
export function toSchema(member: Member, message?: string): Draft {
	if (typeIs(member, "function"))
		return { type: "unknown", check: [member], message: message === undefined ? undefined : { check: message } };
	if (isDecorated(member)) return schemaOfClass(member);
	if (typeIs(member, "string")) return { type: member };
	return (member as Draft).type === undefined ? { type: "struct", fields: member } : (member as Draft);
}

/** Lays a schema over a draft. Its steps come before those that other decorators gave. */
export function adopt(draft: Draft, schema: Draft): void {
	for (const [key, value] of pairs(schema)) {
		const own = draft[key] as defined[] | undefined;
		const isSteps = key === "check" || key === "transform" || key === "coerce" || key === "template";
		const given = typeIs(value, "table") && (value as defined[]).size() > 0 ? (value as defined[]) : [value];
		draft[key] = isSteps ? [...given, ...(own ?? [])] : value;
	}
}

import type { Options } from "../../common/readConfig";
import { keyPrecedes, orderKeys } from "../../schema/orderKeys";

/** The same text for equal tables, however they were built. */
function spell(value: unknown): string {
	if (!typeIs(value, "table")) return typeIs(value, "string") ? "%q".format(value) : tostring(value);
	const entries = value as ReadonlyMap<defined, unknown>;
	const parts = orderKeys(entries, entries.size()).map((key) => `${spell(key)}=${spell(entries.get(key))}`);
	return `{${parts.join(",")}}`;
}

/** The number of fields at any depth. */
function countFields(schema: unknown): number {
	if (!typeIs(schema, "table")) return 0;
	const isShorthand = (schema as Options).type === undefined;
	let count = 0;
	for (const [key, child] of schema as Map<unknown, unknown>) {
		count += countFields(child) + (isShorthand && typeIs(key, "string") ? 1 : 0);
	}
	return count;
}

/**
 * The members of an `anyOf`, once each, in an order that depends on them alone. The first that fits a value is used,
 * and a struct drops the fields that it does not name, so those with more fields come first.
 */
export function orderMembers<T extends defined>(members: ReadonlyArray<T>): T[] {
	const byText = new Map(members.map((member) => [spell(member), member] as const));
	return [...byText]
		.map(([text, member]) => ({ text, member, fields: countFields(member) }))
		.sort((a, b) => (a.fields === b.fields ? keyPrecedes(a.text, b.text) : a.fields > b.fields))
		.map(({ member }) => member);
}

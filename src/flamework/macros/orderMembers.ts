import { keyPrecedes, orderKeys } from "../../schema/orderKeys";

/** The same text for equal tables, however they were built. */
function spell(value: unknown): string {
	if (!typeIs(value, "table")) return typeIs(value, "string") ? "%q".format(value) : tostring(value);
	const entries = value as ReadonlyMap<defined, unknown>;
	const parts = orderKeys(entries, entries.size()).map((key) => `${spell(key)}=${spell(entries.get(key))}`);
	return `{${parts.join(",")}}`;
}

/** The members of an `anyOf`, once each, in an order that depends on them alone. */
export function orderMembers<T extends defined>(members: ReadonlyArray<T>): T[] {
	const byText = new Map(members.map((member) => [spell(member), member] as const));
	return [...byText].sort(([a], [b]) => keyPrecedes(a, b)).map(([, member]) => member);
}

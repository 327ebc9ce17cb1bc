import type { AllOfNode } from "./kinds/allOf";
import { underlying } from "./kinds/ref";
import type { Node } from "./Node";
import type { Walk } from "./Walk";

/** How many of the keys of `value` are fields of `member`. Undefined unless those are a table and a struct. */
function countNamed(member: Node, value: unknown): number | undefined {
	const { fields } = underlying(member) as AllOfNode;
	if (fields === undefined || !typeIs(value, "table")) return undefined;
	return fields.filter(({ key }) => (value as Map<string, unknown>).has(key)).size();
}

/**
 * The member that a value which fits none was most likely meant as, if one stands out. Of the structs, only those that
 * name the most of its keys are considered. Then it is the member that gets furthest into the value.
 */
export function closestMember(members: ReadonlyArray<Node>, value: unknown, walk: Walk): Node | undefined {
	const mostNamed = members.reduce((most, member) => math.max(most, countNamed(member, value) ?? 0), 0);
	let closest: Node | undefined;
	let furthest = 0;
	for (const member of members) {
		const named = countNamed(member, value);
		if (named !== undefined && named < mostNamed) continue;
		const [reach = 0] = walk.attempt(member, value);
		// A struct that knows some of the keys is nearer than a member of another type that stops as early.
		const score = named !== undefined && named > 0 ? reach + 0.5 : reach;
		if (score < furthest) continue;
		closest = score > furthest ? member : undefined;
		furthest = score;
	}
	return closest;
}

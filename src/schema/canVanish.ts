import type { ChoiceNode } from "./kinds/choice";
import { underlying } from "./kinds/ref";
import type { Node } from "./Node";

/** Whether a value of `named` may itself be an Instance, which arrives as nil where it is streamed out. */
export function canVanish(named: Node): boolean {
	const node = underlying(named);
	if (node.kind === "choice") return (node as ChoiceNode).members.some(canVanish);
	if (node.kind === "allOf") return canVanish((node as ChoiceNode).members[0]);
	return node.kind === "Instance" || node.kind === "unknown";
}

import type { RefNode } from "./kinds/ref";
import type { Node } from "./Node";

/** Whether `test` holds for a node, or for any node under it. */
export function someNode(root: Node, test: (node: Node) => boolean): boolean {
	const seen = new Set<object>();
	const search = (within: unknown): boolean => {
		if (!typeIs(within, "table") || seen.has(within)) return false;
		seen.add(within);
		const node = within as Node;
		if (typeIs(node.visit, "function") && test(node)) return true;
		if (node.kind === "ref") return search((node as RefNode).definition.load());
		// Each kind has its own names for its children, so every table that it holds is searched.
		for (const [, held] of within as Map<unknown, unknown>) {
			if (search(held)) return true;
		}
		return false;
	};
	return search(root);
}

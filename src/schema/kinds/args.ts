import type { Node } from "../Node";
import type { StructNode } from "./struct";

/** Several values, which travel as the struct with the keys 1, 2, 3... that holds them. No schema can name it. */
export function argsOf(nodes: ReadonlyArray<Node>): StructNode {
	return {
		kind: "struct",
		isArgs: true,
		fields: nodes.map((node, index) => ({ key: (index + 1) as unknown as string, node })),
		visit: (values, walk) => {
			if (!typeIs(values, "table")) {
				walk.expected("a list of values", values);
				return values;
			}
			for (const place of $range(1, nodes.size()))
				walk.enter(place, nodes[place - 1], (values as Map<number, unknown>).get(place));
			return values;
		},
	};
}

import { childPath } from "../../common/path";
import { lengthProblem, Lengths, readLengths } from "../limits";
import { listLength } from "../listLength";
import type { Kind, Node } from "../Node";
import type { Schema } from "../Schema";

export interface ArrayOptions<Name extends string> {
	/** The schema of each item. */
	readonly of: Schema<Name>;
	/** The fewest items. Default: 0. */
	readonly min?: number;
	/** The most items. Default: 65,535. */
	readonly max?: number;
}

export interface ArrayNode extends Node, Lengths {
	readonly item: Node;
}

export const arrayKind: Kind = {
	keys: ["of", "min", "max"],
	read: (options, path, scope): ArrayNode => {
		const lengths = readLengths(options, path);
		const item = scope.readChild(options.of, childPath(path, "of"), scope);
		return {
			kind: "array",
			...lengths,
			item,
			visit: (value, walk) => {
				if (!typeIs(value, "table")) {
					walk.expected("a list", value);
					return value;
				}
				const length = listLength(value);
				if (length === undefined) {
					walk.report("expected a list, got a table with keys other than 1, 2, 3...", value);
					return value;
				}
				const problem = lengthProblem(length, lengths, "item");
				if (problem !== undefined) walk.report(problem, value);
				if (length > lengths.max) return value;

				const copy = walk.parsing ? new Map<number, unknown>() : undefined;
				for (const index of $range(1, length)) {
					const parsed = walk.enter(index, item, (value as Map<number, unknown>).get(index));
					if (copy !== undefined) copy.set(index, parsed);
				}
				return copy ?? value;
			},
		};
	},
};

import { fail } from "../../common/fail";
import { childPath } from "../../common/path";
import { readEach } from "../../common/readConfig";
import { lengthProblem, readLengths } from "../limits";
import { listLength } from "../listLength";
import type { Kind, Node } from "../Node";
import type { Schema } from "../Schema";

export interface TupleOptions<Name extends string> {
	/** The schema of each position. */
	readonly items: ReadonlyArray<Schema<Name>>;
	/** The schema of any further items. Default: there are none. */
	readonly rest?: Schema<Name>;
	/** The most further items. Default: 65,535. */
	readonly max?: number;
}

export interface TupleNode extends Node {
	readonly items: ReadonlyArray<Node>;
	readonly rest: Node | undefined;
	readonly maxRest: number;
}

export const tupleKind: Kind = {
	keys: ["items", "rest", "max"],
	read: (options, path, scope): TupleNode => {
		const readItem = (schema: unknown, itemPath: string) => scope.readChild(schema, itemPath, scope);
		const items = readEach(options.items, childPath(path, "items"), readItem);
		const rest = options.rest === undefined ? undefined : readItem(options.rest, childPath(path, "rest"));
		if (rest === undefined && options.max !== undefined) fail(childPath(path, "max"), 'needs "rest".');
		const lengths = readLengths(options, path);
		const size = items.size();
		return {
			kind: "tuple",
			items,
			rest,
			maxRest: rest === undefined ? 0 : lengths.max,
			visit: (value, walk) => {
				const length = typeIs(value, "table") ? listLength(value) : undefined;
				if (length === undefined) {
					walk.expected("a list with no other keys", value);
					return value;
				}
				if (length > size) {
					const problem =
						rest === undefined
							? `has ${length} items, and the tuple ends at ${size}.`
							: lengthProblem(length - size, lengths, "further item");
					if (problem !== undefined) {
						walk.report(problem, value);
						return value;
					}
				}
				const copy = walk.parsing ? new Map<number, unknown>() : undefined;
				for (const index of $range(1, math.max(length, size))) {
					const node = index <= size ? items[index - 1] : rest!;
					const parsed = walk.enter(index, node, (value as Map<number, unknown>).get(index));
					if (copy !== undefined) copy.set(index, parsed);
				}
				return copy ?? value;
			},
		};
	},
};

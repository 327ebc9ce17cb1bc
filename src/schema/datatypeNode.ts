import { spend } from "./meter";
import type { Node } from "./Node";

/** A value that `typeof` names, and whose coder shares its check. */
export interface DatatypeNode<T> extends Node {
	/** What is wrong with a value of the right type, if anything. */
	readonly findProblem: (value: T) => string | undefined;
}

/** The node of the type `kind`, which is also its name to `typeof`. `work` is that of `findProblem`. */
export function datatypeNode<K extends keyof CheckableTypes>(
	kind: K,
	findProblem: (value: CheckableTypes[K]) => string | undefined,
	work = 100,
): DatatypeNode<CheckableTypes[K]> {
	const wanted = `a ${kind}`;
	return {
		kind,
		findProblem,
		visit: (value, walk) => {
			if (typeOf(value) === kind) {
				spend(work);
				const problem = findProblem(value as CheckableTypes[K]);
				if (problem !== undefined) walk.report(problem, value);
			} else {
				walk.expected(wanted, value);
			}
			return value;
		},
	};
}

import { datatypeNode } from "../datatypeNode";
import type { Kind } from "../Node";

/** What is wrong with a UDim, if anything. Its offset is always a 32-bit whole number. */
export function udimProblem({ Scale }: UDim): string | undefined {
	return Scale * 0 === 0 ? undefined : `expected a finite scale, got ${Scale}.`;
}

export const udimKind: Kind = { keys: [], read: () => datatypeNode("UDim", udimProblem) };

import type { RefNode } from "../kinds/ref";
import type { StagedNode } from "./Staged";

/** Whether a node, or any node under it, can return a value other than the one it is given. */
export function changesValues(within: unknown, seen = new Set<object>()): boolean {
	if (!typeIs(within, "table") || seen.has(within)) return false;
	seen.add(within);
	const { kind, changes } = within as Partial<StagedNode>;
	if (changes === true) return true;
	if (kind === "ref") return changesValues((within as RefNode).definition.load(), seen);
	// Each kind has its own names for its children, so every table that it holds is searched.
	for (const [, held] of within as Map<unknown, unknown>) {
		if (changesValues(held, seen)) return true;
	}
	return false;
}

import { callAside } from "./callUnyielding";
import type { Node } from "./Node";
import { Issue, Walk } from "./Walk";

/** A value, or why there is none. */
export type Result<T> = { readonly ok: true; readonly value: T } | { readonly ok: false; readonly errors: Issue[] };

function visit(node: Node, value: unknown, walk: Walk): unknown {
	const hasMetatable = typeIs(value, "table") && getmetatable(value) !== undefined;
	return hasMetatable ? callAside(node.visit, value, walk) : node.visit(value, walk);
}

/** The problems of `value`, `limit` at most, with paths that start at `root`. */
export function validate(node: Node, value: unknown, root?: string, limit?: number): Issue[] {
	const walk = new Walk(false, root, limit);
	visit(node, value, walk);
	return walk.issues;
}

/** A checked copy of `plain`, which may hold no key that the schema does not name. */
export function parse(node: Node, plain: unknown): Result<unknown> {
	const walk = new Walk(true);
	const value = visit(node, plain, walk);
	return walk.issues.isEmpty() ? { ok: true, value } : { ok: false, errors: walk.issues };
}

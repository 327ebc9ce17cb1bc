import type { Node } from "../Node";

/** What a step makes of a value: the next value, or what is wrong with this one. */
export type Outcome = LuaTuple<[value: unknown, problem?: string]>;

/** What a modifier does around the bytes of its inner node. None of these throws. */
export interface Stages {
	/** Whether parsing or receiving can give another value than the inner node does. */
	readonly changes?: boolean;
	/** Whether it has a function of the user's that makes or judges a value. */
	readonly calls?: boolean;
	/** Gives what to send in place of nil. */
	readonly fill?: () => Outcome;
	/** What is wrong with a value being sent, which the inner node has accepted. */
	readonly inspect?: (value: unknown) => string | undefined;
	/** Takes a value that the inner node has read. */
	readonly receive?: (value: unknown) => Outcome;
	/** Rewords a problem that the inner node has met in its bytes. */
	readonly reword?: (value: unknown, problem: string) => string;
}

export interface StagedNode extends Node, Stages {
	readonly inner: Node;
}

/** Wraps `inner`. The kind is its own, so that no parent takes the node for a bare one and skips its stages. */
export function stage(inner: Node, stages: Stages, visit: Node["visit"]): StagedNode {
	return { ...stages, kind: "staged", acceptsNil: inner.acceptsNil, inner, visit };
}

/** The node that a schema would be without its stages. */
export function unstaged(node: Node): Node {
	return node.kind === "staged" ? unstaged((node as StagedNode).inner) : node;
}

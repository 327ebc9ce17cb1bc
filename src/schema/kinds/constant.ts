import { describe } from "../../common/describe";
import type { Node } from "../Node";

export type Constant = string | number | boolean;

export interface ConstantNode extends Node {
	readonly constant: Constant;
}

/** A value that its place implies: the tag of a variant, or the `true` beside a set's member. */
export function createConstant(constant: Constant): ConstantNode {
	return {
		kind: "constant",
		constant,
		visit: (value, walk) => {
			if (value !== constant) walk.expected(describe(constant), value);
			return value;
		},
	};
}

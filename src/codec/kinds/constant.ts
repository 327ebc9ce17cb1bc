//!native
//!optimize 2
import type { ConstantNode } from "../../schema/kinds/constant";
import type { CoderParts } from "../Coder";
import { refuse } from "../wire/refuse";

/** Nothing at all. */
export function constantCoder({ constant }: ConstantNode): CoderParts {
	return {
		minBits: 0,
		maxBits: 0,
		signature: `=${typeIs(constant, "string") ? "%q".format(constant) : constant}`,
		write: (value, _, at) => (value === constant ? at : refuse(value)),
		read: (_, at) => $tuple(constant, at),
	};
}

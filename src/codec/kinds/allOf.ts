import { fail } from "../../common/fail";
import type { AllOfNode } from "../../schema/kinds/allOf";
import type { StagedNode } from "../../schema/modifiers/Staged";
import { someNode } from "../../schema/someNode";
import type { Coder, CoderParts, Compile } from "../Coder";
import { judgeRead, judgeWrite } from "../wire/judged";

/** Structs as one struct with all their fields, and anything else as the first member. */
export function allOfCoder({ members, fields, judge, path }: AllOfNode, compile: Compile): CoderParts {
	let carrier: Coder;
	if (fields !== undefined) {
		const struct = { kind: "struct", fields, visit: judge };
		carrier = compile(struct);
	} else {
		carrier = compile(members[0]);
		for (const index of $range(1, members.size() - 1)) {
			if (someNode(members[index], (node) => (node as StagedNode).changes === true)) {
				fail(
					path,
					"only the first member may coerce, default, transform or freeze. Move that to it, or to the allOf.",
				);
			}
			// A signature shows a struct as a brace, and a recursive reference, which may lead to one, as a hash.
			const { signature } = compile(members[index]);
			if (signature !== carrier.signature && signature.find('[{#]["%d]')[0] !== undefined) {
				fail(path, "only the first member is sent, so a later one's fields would be lost. Use structs alone.");
			}
		}
	}
	const { minBits, maxBits, hasBlobs, signature, write, read } = carrier;
	return {
		minBits,
		maxBits,
		hasBlobs,
		signature: `all(${signature})`,
		write: judgeWrite(judge, write),
		read: judgeRead(judge, read),
	};
}

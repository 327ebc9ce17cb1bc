import { datatypeNode } from "../datatypeNode";
import { keypointsProblem } from "../keypointsProblem";
import type { Kind } from "../Node";

/** What is wrong with a keypoint's value or envelope, if anything. */
export function numberKeypointProblem({ Value, Envelope }: NumberSequenceKeypoint): string | undefined {
	if (Value * 0 !== 0) return `expected a finite value, got ${Value}.`;
	if (Envelope >= 0 && Envelope < math.huge) return undefined;
	return `expected a finite envelope of at least 0, got ${Envelope}.`;
}

export const numberSequenceKind: Kind = {
	keys: [],
	read: () => datatypeNode("NumberSequence", (value) => keypointsProblem(value.Keypoints, numberKeypointProblem)),
};

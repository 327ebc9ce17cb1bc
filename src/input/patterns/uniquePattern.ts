import { anyPattern } from "./anyPattern";
import { newMatch, Pattern } from "./Pattern";

/** One of `members`, while no other is held. */
export function uniquePattern(members: ReadonlyArray<Pattern>): Pattern {
	const any = anyPattern(members);
	return {
		...any,
		held: (match) => members.filter((member) => member.held(newMatch(match.press))).size() === 1 && any.held(match),
	};
}

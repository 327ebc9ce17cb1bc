import { combine, Pattern, rewind } from "../core/Pattern";

/** Any one of `members`. */
export function anyPattern(members: ReadonlyArray<Pattern>): Pattern {
	return {
		...combine(members),
		fewest: members.reduce((fewest, member) => math.min(fewest, member.fewest), math.huge),
		held: (match) => {
			const { presses, readyAt } = match;
			const size = presses.size();
			let fallback: Pattern | undefined;
			for (const member of members) {
				if (!member.held(match)) continue;
				if (presses.indexOf(match.press) >= size) return true;
				fallback ??= member;
				rewind(match, size, readyAt);
			}
			return fallback !== undefined && fallback.held(match);
		},
	};
}

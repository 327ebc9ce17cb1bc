//!optimize 2
import { combine, Pattern, rewind } from "../core/Pattern";

/**
 * All of `members`. Each has a turn, and must have gone down after every member with an earlier turn. Members with
 * the same turn go down in any order.
 */
export function chordPattern(members: ReadonlyArray<Pattern>, turns: ReadonlyArray<number>): Pattern {
	const steps = members.map((pattern, index) => ({ pattern, turn: turns[index], index }));
	steps.sort((a, b) => (a.turn === b.turn ? a.index < b.index : a.turn < b.turn));
	const combined = combine(members);
	const lastTurn = steps[steps.size() - 1].turn;
	return {
		...combined,
		needs: steps[0].pattern.lone !== undefined ? new Set(steps[0].pattern.controls) : undefined,
		closers: combine(members.filter((_, index) => turns[index] === lastTurn)).controls,
		fewest: combined.observe === undefined ? members.size() : 1,
		held: (match) => {
			const { presses, readyAt } = match;
			const size = presses.size();
			let [turn, earlier, latest] = [0, 0, 0];
			for (const step of steps) {
				if (step.turn !== turn) [turn, earlier] = [step.turn, latest];
				const from = presses.size();
				let order = 0;
				if (step.pattern.held(match)) {
					for (const index of $range(from, presses.size() - 1)) order = math.max(order, presses[index].order);
				}
				if (order <= earlier) {
					rewind(match, size, readyAt);
					return false;
				}
				latest = math.max(latest, order);
			}
			return true;
		},
	};
}

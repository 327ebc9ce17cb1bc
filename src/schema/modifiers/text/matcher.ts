//!native
//!optimize 2
import { spend } from "../../meter";
import { advance, endsMatch, State } from "./automaton";
import { determinize } from "./determinize";

/** The work of a byte: by a table, and otherwise for itself and for each state that it visits. */
const TABLE_WORK = 3;
const STEP_WORK = 30;
const VISIT_WORK = 16;

/** Follows every way through at once and never goes back, so each byte of `text` costs at most one visit a state. */
function simulate(start: State, text: string): boolean {
	let [states, previous] = [[start], 0];
	for (const at of $range(1, text.size())) {
		const [byte] = text.byte(at);
		const [onward, visits] = advance(states, previous, byte);
		spend(STEP_WORK + visits * VISIT_WORK);
		if (onward.isEmpty()) return false;
		[states, previous] = [onward, byte];
	}
	return endsMatch(states, previous);
}

/** Tells whether an automaton accepts a text: at one look-up a byte, unless its table would be too large. */
export function createMatcher(start: State): (text: string) => boolean {
	const lookup = determinize(start);
	if (lookup === undefined) return (text) => simulate(start, text);
	const { classes, first, accepting } = lookup;
	return (text) => {
		const length = text.size();
		spend((length + 4) * TABLE_WORK);
		let row = first;
		for (const at of $range(1, length)) {
			const [byte] = string.byte(text, at);
			const onward = row.get(classes[byte]);
			if (onward === undefined) return false;
			row = onward;
		}
		return accepting.has(row);
	};
}

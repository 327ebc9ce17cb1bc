//!optimize 2
import type { Control } from "../controls/Control";
import type { Binding, Press } from "./model";

/** The question that a pattern is asked, and the answer as it builds up. */
export interface Match {
	/** The press being resolved. A pattern uses it wherever it has a choice. */
	press: Press;
	presses: Press[];
	/** When the `hold`s of the members are over. */
	readyAt: number;
}

/** The shape of a binding: which held presses make it up. */
export interface Pattern {
	readonly controls: ReadonlyArray<Control>;
	/** The controls whose press can complete it, where that is not all of them. */
	readonly closers?: ReadonlyArray<Control>;
	/** For a pattern that is always one press, and has no memory: whether a press of one of its controls holds it. */
	readonly lone?: (press: Press) => boolean;
	/** It cannot be held unless one of these is, which is cheaper to ask than `held`. */
	readonly needs?: ReadonlySet<Control>;
	/** No fewer presses than this can hold it, or teach it anything. */
	readonly fewest: number;
	/** Adds the presses that hold the pattern to `match`. Returns false, having added none, when it is not held. */
	readonly held: (match: Match) => boolean;
	/** For a pattern with a memory: sees each new press of its controls, before `held` is asked. */
	readonly observe?: (press: Press) => void;
}

export function newMatch(press: Press): Match {
	return { press, presses: [], readyAt: 0 };
}

/** Undoes what was added to a match since it had `size` presses and was ready at `readyAt`. */
export function rewind(match: Match, size: number, readyAt: number): void {
	while (match.presses.size() > size) match.presses.pop();
	match.readyAt = readyAt;
}

/** The match in which `press` is one of those that hold `pattern`, if there is one. */
export function matchWith(pattern: Pattern, press: Press): Match | undefined {
	const match = newMatch(press);
	return pattern.held(match) && match.presses.includes(press) ? match : undefined;
}

/** Whether a binding may use a press: by its processed flag, its pad, and the context that took it. */
export function canSee(binding: Binding, press: Press): boolean {
	const { processed, pad } = binding;
	const { takenBy } = press;
	return (
		!press.captured &&
		(processed === true || press.processed === (processed === "only")) &&
		(pad === undefined || press.pad === 0 || press.pad === pad) &&
		(takenBy === undefined || takenBy.rank >= binding.context.rank)
	);
}

/** The controls and the memory of a pattern that is made of others. */
export function combine(members: ReadonlyArray<Pattern>): Pick<Pattern, "controls" | "observe"> {
	const controls = new Array<Control>();
	for (const member of members) {
		for (const control of member.controls) {
			if (!controls.includes(control)) controls.push(control);
		}
	}
	const observers = members.filter((member) => member.observe !== undefined);
	if (observers.isEmpty()) return { controls };
	return {
		controls,
		observe: (press) => {
			for (const member of observers) {
				if (member.controls.includes(press.control)) member.observe!(press);
			}
		},
	};
}

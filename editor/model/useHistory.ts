import { useState } from "preact/hooks";

const MOST_UNDONE = 200;

export interface History<T> {
	readonly present: T;
	readonly change: (edit: (present: T) => T) => void;
	/** Absent when there is nothing to undo, or to redo. */
	readonly undo?: () => void;
	readonly redo?: () => void;
}

export function useHistory<T>(initial: T): History<T> {
	const [{ states, at }, set] = useState({ states: [initial], at: 0 });
	const moveBy = (step: number) => () =>
		set((now) => ({ ...now, at: Math.max(0, Math.min(now.states.length - 1, now.at + step)) }));
	return {
		present: states[at],
		change: (edit) =>
			set((now) => {
				const edited = edit(now.states[now.at]);
				if (JSON.stringify(edited) === JSON.stringify(now.states[now.at])) return now;
				const kept = [...now.states.slice(0, now.at + 1), edited].slice(-MOST_UNDONE);
				return { states: kept, at: kept.length - 1 };
			}),
		undo: at > 0 ? moveBy(-1) : undefined,
		redo: at < states.length - 1 ? moveBy(1) : undefined,
	};
}

//!native
//!optimize 2

export type ByteSet = ReadonlySet<number>;

/** A place in a pattern. One with neither `takes` nor `frontier` leads straight to its `exits`. */
export interface State {
	/** It consumes one of these bytes. */
	readonly takes?: ByteSet;
	/** It is passed only from a byte outside this set to a byte inside. */
	readonly frontier?: ByteSet;
	readonly exits: State[];
}

/** Reached at the end of the text, it makes a match. */
export const MATCH: State = { exits: [] };

/** The bytes of a one-byte Lua pattern, such as `%d` or `[a-f]`. Luau itself is asked, so the two cannot differ. */
export function bytesOf(item: string): ByteSet {
	const bytes = new Set<number>();
	const anchored = `^${item}$`;
	for (const byte of $range(0, 255)) {
		if (string.char(byte).find(anchored)[0] !== undefined) bytes.add(byte);
	}
	return bytes;
}

export function one(takes: ByteSet, rest: State): State {
	return { takes, exits: [rest] };
}

export function either(first: State, second: State): State {
	return { exits: [first, second] };
}

export function zeroOrMore(takes: ByteSet, rest: State): State {
	const loop: State = { exits: [rest] };
	loop.exits.push(one(takes, loop));
	return loop;
}

export function oneOrMore(takes: ByteSet, rest: State): State {
	return one(takes, zeroOrMore(takes, rest));
}

/** Goes from `states` by every way that takes no byte, between the bytes `previous` and `byte`. */
function spread(states: ReadonlyArray<State>, previous: number, byte: number): Set<State> {
	const reached = new Set<State>();
	const waiting = table.clone(states) as State[];
	for (let state = waiting.pop(); state !== undefined; state = waiting.pop()) {
		if (reached.has(state)) continue;
		reached.add(state);
		const { takes, frontier, exits } = state;
		if (takes === undefined && (frontier === undefined || (frontier.has(byte) && !frontier.has(previous)))) {
			for (const exit of exits) waiting.push(exit);
		}
	}
	return reached;
}

/** The states that `byte` leads to, and how many were visited on the way. */
export function advance(states: ReadonlyArray<State>, previous: number, byte: number): LuaTuple<[State[], number]> {
	const onward = new Array<State>();
	let visits = 0;
	for (const { takes, exits } of spread(states, previous, byte)) {
		visits += 1;
		if (takes !== undefined && takes.has(byte)) onward.push(exits[0]);
	}
	return $tuple(onward, visits);
}

/** Whether the text may end here. As in Lua, a frontier sees a zero byte beyond each end. */
export function endsMatch(states: ReadonlyArray<State>, previous: number): boolean {
	return spread(states, previous, 0).has(MATCH);
}

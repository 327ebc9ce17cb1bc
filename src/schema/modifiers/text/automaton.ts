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

/** Follows every way through at once and never goes back, so each byte of `text` costs at most one visit a state. */
export function matches(start: State, text: string): boolean {
	const visitedAt = new Map<State, number>();
	const length = text.size();
	let waiting = [start];
	let advanced = new Array<State>();
	let previous = 0;
	for (const at of $range(1, length + 1)) {
		// As in Lua, a frontier sees a zero byte beyond each end.
		const byte = at > length ? 0 : text.byte(at)[0];
		for (let state = waiting.pop(); state !== undefined; state = waiting.pop()) {
			if (visitedAt.get(state) === at) continue;
			visitedAt.set(state, at);
			const { takes, frontier, exits } = state;
			if (takes !== undefined) {
				if (takes.has(byte)) advanced.push(exits[0]);
			} else if (frontier === undefined || (frontier.has(byte) && !frontier.has(previous))) {
				for (const exit of exits) waiting.push(exit);
			}
		}
		if (advanced.isEmpty()) break;
		[waiting, advanced] = [advanced, waiting];
		previous = byte;
	}
	return visitedAt.get(MATCH) === length + 1;
}

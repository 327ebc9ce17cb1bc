import { advance, ByteSet, endsMatch, State } from "./automaton";

/** Stands for all the states that a text can have led to. Gives the next row for each class of bytes that has one. */
export type Row = Map<number, Row>;

export interface Lookup {
	/** The class of each byte, from 1. No state tells the bytes of a class apart. */
	readonly classes: ReadonlyArray<number>;
	readonly first: Row;
	readonly accepting: ReadonlySet<Row>;
}

/** A pattern such as "a............$" needs a row for every way that its last bytes can be. */
const MOST_VISITS = 50_000;

function listStates(start: State): State[] {
	const [waiting, seen] = [[start], new Set([start])];
	while (!waiting.isEmpty()) {
		for (const exit of waiting.pop()!.exits) {
			if (!seen.has(exit)) waiting.push(exit);
			seen.add(exit);
		}
	}
	return [...seen];
}

function membership(sets: ReadonlyArray<ByteSet>, byte: number): string {
	return sets.map((set) => (set.has(byte) ? "1" : "0")).join("");
}

/** The subset construction. Nothing if the table would be too large. */
export function determinize(start: State): Lookup | undefined {
	const all = listStates(start);
	const ids = new Map(all.map((state, id) => [state, id]));
	const frontiers = all.mapFiltered((state) => state.frontier);
	const sets = all.mapFiltered((state) => state.takes ?? state.frontier);
	const [classes, samples, named] = [new Array<number>(), new Array<number>(), new Map<string, number>()];
	for (const byte of $range(0, 255)) {
		const name = membership(sets, byte);
		if (!named.has(name)) named.set(name, samples.push(byte));
		classes.push(named.get(name)!);
	}

	const [rows, accepting] = [new Map<string, Row>(), new Set<Row>()];
	const waiting = new Array<{ row: Row; states: State[]; previous: number }>();
	const rowOf = (states: State[], previous: number): Row => {
		const places = states.map((state) => ids.get(state)!).sort();
		const name = `${membership(frontiers, previous)} ${places.join(" ")}`;
		const known = rows.get(name);
		if (known !== undefined) return known;
		const row: Row = new Map();
		rows.set(name, row);
		waiting.push({ row, states, previous });
		if (endsMatch(states, previous)) accepting.add(row);
		return row;
	};
	const first = rowOf([start], 0);
	let visited = 0;
	while (!waiting.isEmpty()) {
		const { row, states, previous } = waiting.pop()!;
		for (const byte of samples) {
			const [onward, visits] = advance(states, previous, byte);
			if (!onward.isEmpty()) row.set(classes[byte], rowOf(onward, byte));
			visited += visits;
		}
		if (visited > MOST_VISITS) return undefined;
	}
	return { classes, first, accepting };
}

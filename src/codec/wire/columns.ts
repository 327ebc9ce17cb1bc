//!native
//!optimize 2
import type { List, Read, ReadColumn, Row, Write, WriteColumn } from "../Coder";

/** A column as its values one after another, at one call a value. */
export function writeEachOf(write: Write): WriteColumn {
	return (list, key, count, target, at, writer) => {
		for (const index of $range(1, count)) {
			let value = list.get(index);
			if (key !== undefined) value = (value as Row).get(key);
			at = write(value, target, at, writer);
		}
		return at;
	};
}

export function readEachOf(read: Read): ReadColumn {
	return (list, key, count, source, at, finish, reader) => {
		for (const index of $range(1, count)) {
			const [value, after] = read(source, at, finish, reader);
			if (key === undefined) list.set(index, value);
			else (list.get(index) as Row).set(key, value);
			at = after;
		}
		return at;
	};
}

/** An empty list with room for `count` items. */
export function createList(count: number): List {
	return new Array<unknown>(count) as unknown as List;
}

/** The field `key` of each row, as a list. */
export function gather(rows: List, key: string, count: number): List {
	const values = createList(count);
	for (const index of $range(1, count)) values.set(index, (rows.get(index) as Row).get(key));
	return values;
}

/** Puts each of `values` in the field `key` of its row. */
export function scatter(values: List, rows: List, key: string, count: number): void {
	for (const index of $range(1, count)) (rows.get(index) as Row).set(key, values.get(index));
}

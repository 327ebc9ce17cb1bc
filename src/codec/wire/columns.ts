//!native
//!optimize 2
import type { List, Read, ReadColumn, Row, Rows, Write, WriteColumn } from "../Coder";

/** A column as its values one after another, at one call a value. */
export function writeEachOf(write: Write): WriteColumn {
	return (list, key, count, target, at, writer) => {
		for (const index of $range(1, count)) {
			let value = list.get(index);
			if (key !== undefined) value = (value as Row)[key];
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
			else (list.get(index) as Row)[key] = value;
			at = after;
		}
		return at;
	};
}

/** An empty list with room for `count` items. */
export function createList(count: number): List {
	return new Array<unknown>(count) as unknown as List;
}

/** The items of `list`, in a list with no metatable. */
export function copyList(list: List, count: number): List {
	const copy = createList(count);
	for (const index of $range(1, count)) copy.set(index, list.get(index));
	return copy;
}

/** The field `key` of each row, as a list. */
export function gather(rows: List, key: string, count: number): List {
	const values = createList(count);
	for (const [index, row] of rows as Rows) values.set(index, row[key]);
	return values;
}

/** Puts each of `values` in the field `key` of its row. */
export function scatter(values: List, rows: List, key: string): void {
	for (const [index, row] of rows as Rows) row[key] = values.get(index);
}

//!native
//!optimize 2
import type { Read, Row, Write } from "../Coder";
import { refuse } from "./refuse";

// The first fields are unrolled, since in a small message a loop costs as much as the numbers do.
const UNROLLED = 6;

interface Field {
	readonly key: string;
	readonly write: Write;
	readonly read: Read;
}

/** Writes one record, field by field. */
export function writeRecordOf(fields: ReadonlyArray<Field>): Write {
	const size = fields.size();
	const [key1, key2, key3, key4, key5, key6] = fields.map((field) => field.key);
	const [write1, write2, write3, write4, write5, write6] = fields.map((field) => field.write);
	const rest = fields.filter((_, index) => index >= UNROLLED);
	return (value, target, at, writer) => {
		if (!typeIs(value, "table")) refuse(value);
		const count = size;
		if (count === 0) return at;
		at = write1((value as Row)[key1], target, at, writer);
		if (count === 1) return at;
		at = write2((value as Row)[key2], target, at, writer);
		if (count === 2) return at;
		at = write3((value as Row)[key3], target, at, writer);
		if (count === 3) return at;
		at = write4((value as Row)[key4], target, at, writer);
		if (count === 4) return at;
		at = write5((value as Row)[key5], target, at, writer);
		if (count === 5) return at;
		at = write6((value as Row)[key6], target, at, writer);
		if (count === 6) return at;
		for (const field of rest) at = field.write((value as Row)[field.key], target, at, writer);
		return at;
	};
}

/** Reads one record into a clone of `template`. */
export function readRecordOf(fields: ReadonlyArray<Field>, template: Row): Read {
	const size = fields.size();
	const [key1, key2, key3, key4, key5, key6] = fields.map((field) => field.key);
	const [read1, read2, read3, read4, read5, read6] = fields.map((field) => field.read);
	const rest = fields.filter((_, index) => index >= UNROLLED);
	return (source, at0, finish, reader) => {
		const record = table.clone(template);
		const count = size;
		if (count === 0) return $tuple(record, at0);
		const [value1, at1] = read1(source, at0, finish, reader);
		record[key1] = value1;
		if (count === 1) return $tuple(record, at1);
		const [value2, at2] = read2(source, at1, finish, reader);
		record[key2] = value2;
		if (count === 2) return $tuple(record, at2);
		const [value3, at3] = read3(source, at2, finish, reader);
		record[key3] = value3;
		if (count === 3) return $tuple(record, at3);
		const [value4, at4] = read4(source, at3, finish, reader);
		record[key4] = value4;
		if (count === 4) return $tuple(record, at4);
		const [value5, at5] = read5(source, at4, finish, reader);
		record[key5] = value5;
		if (count === 5) return $tuple(record, at5);
		const [value6, at6] = read6(source, at5, finish, reader);
		record[key6] = value6;
		if (count === 6) return $tuple(record, at6);
		let at = at6;
		for (const field of rest) {
			const [value, after] = field.read(source, at, finish, reader);
			record[field.key] = value;
			at = after;
		}
		return $tuple(record, at);
	};
}

/** Reads a message's arguments into a list that the next read fills again. */
export function readArgsOf(fields: ReadonlyArray<Field>, template: Row): Read {
	// Taken for the length of a read, since a user's callback can start another.
	let idle: Row | undefined;
	return (source, at, finish, reader) => {
		const list = idle ?? table.clone(template);
		idle = undefined;
		for (const field of fields) {
			const [value, after] = field.read(source, at, finish, reader);
			list[field.key] = value;
			at = after;
		}
		idle = list;
		return $tuple(list, at);
	};
}

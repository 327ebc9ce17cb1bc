//!native
//!optimize 2
import type { Read, Row, Write } from "../Coder";
import { refuse } from "./refuse";

interface Field {
	readonly key: string;
	readonly write: Write;
	readonly read: Read;
}

/** Writes one record, field by field. */
export function writeRecordOf(fields: ReadonlyArray<Field>): Write {
	return (value, target, at, writer) => {
		if (!typeIs(value, "table")) refuse(value);
		for (const field of fields) at = field.write((value as Row).get(field.key), target, at, writer);
		return at;
	};
}

/** Reads one record into a clone of `template`. */
export function readRecordOf(fields: ReadonlyArray<Field>, template: Row): Read {
	return (source, at, finish, reader) => {
		const record = table.clone(template);
		for (const field of fields) {
			const [value, after] = field.read(source, at, finish, reader);
			record.set(field.key, value);
			at = after;
		}
		return $tuple(record, at);
	};
}

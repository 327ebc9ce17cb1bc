//!native
//!optimize 2
import type { Reader, Rows, Writer } from "../Coder";
import { refuse, refuseTruncated } from "./refuse";

// The same bytes as a `writeFlag` for each row, with no list of the flags in between.

export function writeFieldFlags(rows: Rows, key: string, target: buffer, at: number, writer: Writer): number {
	let { flagAt, flagMask: mask } = writer;
	let byte = mask === 256 ? 0 : buffer.readu8(target, flagAt);
	for (const [, row] of rows) {
		if (mask === 256) {
			flagAt = at;
			at += 1;
			mask = 1;
			byte = 0;
		}
		const value = row[key];
		if (value === true) byte += mask;
		else if (value !== false) refuse(value);
		buffer.writeu8(target, flagAt, byte);
		mask *= 2;
	}
	writer.flagAt = flagAt;
	writer.flagMask = mask;
	return at;
}

export function readFieldFlags(
	rows: Rows,
	key: string,
	source: buffer,
	at: number,
	finish: number,
	reader: Reader,
): number {
	let { flags } = reader;
	for (const [, row] of rows) {
		if (flags === 1) {
			if (at >= finish) refuseTruncated();
			flags = buffer.readu8(source, at) + 256;
			at += 1;
		}
		row[key] = flags % 2 === 1;
		flags = flags.idiv(2);
	}
	reader.flags = flags;
	return at;
}

//!native
//!optimize 2
import { lengthProblem, Lengths } from "../../schema/limits";
import { refuseBytes, refuseTruncated } from "./refuse";

/** Eight bytes hold 56 bits, which covers every whole number that a double can. */
const LAST_SCALE = 128 ** 7;

/** The bytes that `writeVarint` takes for `value`. */
export function varintSize(value: number): number {
	return value < 128 ? 1 : 1 + varintSize(value.idiv(128));
}

/** Writes a whole number of at least 0, seven bits a byte, lowest first. */
export function writeVarint(value: number, target: buffer, at: number): number {
	while (value >= 128) {
		buffer.writeu8(target, at, (value % 128) + 128);
		value = value.idiv(128);
		at += 1;
	}
	buffer.writeu8(target, at, value);
	return at + 1;
}

export function readVarint(source: buffer, at: number, finish: number): LuaTuple<[number, number]> {
	let value = 0;
	let scale = 1;
	while (scale <= LAST_SCALE) {
		if (at >= finish) refuseTruncated();
		const byte = buffer.readu8(source, at);
		at += 1;
		if (byte < 128) {
			if (byte === 0 && scale > 1) break;
			return $tuple(value + byte * scale, at);
		}
		value += (byte - 128) * scale;
		scale *= 128;
	}
	refuseBytes("a number takes more bytes than it needs.");
}

/** Reads a length and holds it to its bounds. `unit` is what it counts, in the singular. */
export function readLength(
	source: buffer,
	at: number,
	finish: number,
	lengths: Lengths,
	unit: string,
): LuaTuple<[number, number]> {
	const [length, after] = readVarint(source, at, finish);
	if (length < lengths.min || length > lengths.max) refuseBytes(lengthProblem(length, lengths, unit)!);
	return $tuple(length, after);
}

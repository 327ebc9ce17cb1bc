//!native
//!optimize 2
import type { Reader, Writer } from "../Coder";
import { readFlag, writeFlag } from "./flags";
import { refuseBytes } from "./refuse";

/** The flags that tell `count` variants apart. */
export function variantBits(count: number): number {
	return 32 - bit32.countlz(count - 1);
}

/** Writes which of `count` variants follows, from 0, lowest bit first. */
export function writeVariant(index: number, count: number, target: buffer, at: number, writer: Writer): number {
	for (let bit = 1; bit < count; bit *= 2) at = writeFlag(bit32.btest(index, bit), target, at, writer);
	return at;
}

export function readVariant(
	count: number,
	source: buffer,
	at: number,
	finish: number,
	reader: Reader,
): LuaTuple<[number, number]> {
	let index = 0;
	for (let bit = 1; bit < count; bit *= 2) {
		const [flag, after] = readFlag(source, at, finish, reader);
		if (flag) index += bit;
		at = after;
	}
	if (index >= count) refuseBytes(`choice ${index + 1} is past the last, which is ${count}.`);
	return $tuple(index, at);
}

//!native
//!optimize 2
import type { Reader } from "../Coder";
import { readIndex } from "./bitIndex";
import { refuseBytes } from "./refuse";

/** Reads which of `count` variants follows, from 0. `width` is their `indexWidth`. */
export function readVariant(
	width: number,
	count: number,
	source: buffer,
	at: number,
	finish: number,
	reader: Reader,
): LuaTuple<[number, number]> {
	const [index, after] = readIndex(width, source, at, finish, reader);
	if (index >= count) refuseBytes(`choice ${index + 1} is past the last, which is ${count}.`);
	return $tuple(index, after);
}

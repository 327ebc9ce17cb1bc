//!native
//!optimize 2
// An item that can take no room is given a flag, so that a few bytes can never stand for a great many tables.
import type { Reader, Writer } from "../Coder";
import { readFlag, writeFlag } from "./flags";
import { refuseBytes } from "./refuse";

export function writePadding(count: number, target: buffer, at: number, writer: Writer): number {
	for (let left = count; left > 0; left--) at = writeFlag(false, target, at, writer);
	return at;
}

export function readPadding(count: number, source: buffer, at: number, finish: number, reader: Reader): number {
	for (let left = count; left > 0; left--) {
		const [flag, after] = readFlag(source, at, finish, reader);
		if (flag) refuseBytes("an unused flag is set.");
		at = after;
	}
	return at;
}

//!native
//!optimize 2
import { Layout } from "./format";

/** Gives the value and the offset after it. For one that is cut short or too long, that offset is past `finish`. */
export function readVarint(source: buffer, offset: number, finish: number): LuaTuple<[number, number]> {
	let value = 0;
	let scale = 1;
	for (const at of $range(offset, math.min(finish, offset + Layout.LongestVarint) - 1)) {
		const byte = buffer.readu8(source, at);
		if (byte < 128) return $tuple(value + byte * scale, at + 1);
		value += (byte - 128) * scale;
		scale *= 128;
	}
	return $tuple(0, finish + 1);
}

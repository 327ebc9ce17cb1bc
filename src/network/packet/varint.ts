//!native
//!optimize 2
import { LONGEST_VARINT } from "./format";

/** Writes seven bits a byte, lowest first, and gives the offset after them. */
export function writeVarint(target: buffer, offset: number, value: number): number {
	while (value >= 128) {
		buffer.writeu8(target, offset, (value % 128) + 128);
		value = value.idiv(128);
		offset += 1;
	}
	buffer.writeu8(target, offset, value);
	return offset + 1;
}

/** Gives the value and the offset after it. For one that is cut short or too long, that offset is past `finish`. */
export function readVarint(source: buffer, offset: number, finish: number): LuaTuple<[number, number]> {
	let value = 0;
	let scale = 1;
	for (const at of $range(offset, math.min(finish, offset + LONGEST_VARINT) - 1)) {
		const byte = buffer.readu8(source, at);
		if (byte < 128) return $tuple(value + byte * scale, at + 1);
		value += (byte - 128) * scale;
		scale *= 128;
	}
	return $tuple(0, finish + 1);
}

//!native
//!optimize 2
import type { Rows } from "../Coder";
import type { Writers } from "./Format";

/** Each u8, by itself. One look-up checks type, range and wholeness, since writing the nil of any other value throws. */
const BYTES = new Array<number>(255) as unknown as Record<number, number>;
for (const byte of $range(0, 255)) BYTES[byte] = byte;

/** Serves every size and sign: the low bytes of a u32 come first, and what is written next covers the rest. */
export const wholeWriters: Writers = ({ min, max, admit }, size) => ({
	write: (value, target, at) => {
		if (!((value as number) >= min && (value as number) <= max && (value as number) % 1 === 0))
			admit(value as number);
		buffer.writeu32(target, at, value as number);
		return at + size;
	},
	writeColumn: (list, key, count, target, at) => {
		const [least, most, stride] = [min, max, size];
		const isByte = min === 0 && max === 255 && size === 1;
		if (key !== undefined) {
			if (isByte) {
				const [bytes, before] = [BYTES, at - 1];
				for (const [index, row] of list as Rows)
					buffer.writeu8(target, before + index, bytes[row[key] as number]);
				return at + count;
			}
			for (const [, row] of list as Rows) {
				const value = row[key] as number;
				if (!(value >= least && value <= most && value % 1 === 0)) admit(value);
				buffer.writeu32(target, at, value);
				at += stride;
			}
			return at;
		}
		for (const index of $range(1, count)) {
			const value = list.get(index) as number;
			if (!(value >= least && value <= most && value % 1 === 0)) admit(value);
			buffer.writeu32(target, at, value);
			at += stride;
		}
		return at;
	},
});

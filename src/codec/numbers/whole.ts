//!native
//!optimize 2
import type { Rows } from "../Coder";
import type { Writers } from "./Format";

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
		if (key !== undefined) {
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

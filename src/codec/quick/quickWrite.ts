//!native
//!optimize 2
import type { Row } from "../Coder";
import { Op, Plan } from "./plan";
import type { Quick } from "./Quick";

/** A whole number is written as four bytes, of which the next field covers those it does not need. */
export const SPILL_BYTES = 3;

/** Encodes a flat record in one loop. */
export function quickWrite({ steps }: Plan): Quick["write"] {
	return (record, target, at) => {
		// A metatable could run code that writes to the same buffer.
		if (!typeIs(record, "table") || getmetatable(record) !== undefined) return;
		let flagAt = 0;
		let flags = 0;
		for (const step of steps) {
			const value = (record as Row)[step.key];
			const op = step.op;
			if (op === Op.Flag) {
				if (step.size === 1) {
					flagAt = at;
					flags = 0;
					at += 1;
				}
				if (value === true) flags += step.min;
				else if (value !== false) return;
				buffer.writeu8(target, flagAt, flags);
			} else if (op === Op.Text) {
				if (!typeIs(value, "string")) return;
				const length = value.size();
				const [characters] = utf8.len(value);
				if (length < step.min || length > step.max || characters === undefined) return;
				buffer.writeu8(target, at, length);
				buffer.writestring(target, at + 1, value);
				at += length + 1;
			} else if (op === Op.Vector) {
				if (type(value) !== "vector" && !typeIs(value, "Vector3")) return;
				const { X, Y, Z } = value as Vector3;
				if ((X + Y + Z) * 0 !== 0) return;
				buffer.writef32(target, at, X);
				buffer.writef32(target, at + 4, Y);
				buffer.writef32(target, at + 8, Z);
				at += 12;
			} else {
				if (!(typeIs(value, "number") && value >= step.min && value <= step.max)) return;
				if (op === Op.F32) buffer.writef32(target, at, value);
				else if (op === Op.F64) buffer.writef64(target, at, value);
				else if (value % 1 === 0) buffer.writeu32(target, at, value);
				else return;
				at += step.size;
			}
		}
		return at;
	};
}

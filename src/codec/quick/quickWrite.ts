//!native
//!optimize 2
import type { Row } from "../Coder";
import { Op, Plan } from "./plan";
import type { Quick } from "./Quick";

/** A whole number is written as four bytes, of which the next field covers those it does not need. */
export const SPILL_BYTES = 3;

// The open flag byte, as in `Writer`. No user code runs, so one write never starts within another.
let flagAt = 0;
let flagMask = 256;

/** Encodes in one loop for each record. An inner plan goes on in the flag byte that it finds open. */
export function quickWrite({ steps, template }: Plan, isInner?: boolean): Quick["write"] {
	for (const step of steps) if (step.inner) step.write = quickWrite(step.inner, true);
	return (given, target, at) => {
		if (!isInner) flagMask = 256;
		const isRecord = template;
		if (isRecord) {
			if (type(given) !== "table") return;
			// A metatable could run code that writes to the same buffer.
			if (getmetatable(given as object) !== undefined) return;
		}
		for (const step of steps) {
			const value = isRecord ? (given as Row)[step.key] : given;
			const op = step.op;
			if (op <= Op.I32) {
				if (!(typeIs(value, "number") && value >= step.min && value <= step.max && value % 1 === 0)) return;
				buffer.writeu32(target, at, value);
				at += step.size;
			} else if (op > Op.F64) {
				if (op !== Op.Struct) {
					const index = op === Op.Literal ? step.indexes.get(value) : value === undefined ? 0 : 1;
					if (index === undefined) return;
					const mask = flagMask;
					// A write drops the bits that do not fit in its byte.
					if (mask !== 256) buffer.writeu8(target, flagAt, buffer.readu8(target, flagAt) + index * mask);
					let nextMask = mask * step.span;
					if (nextMask > 256) {
						buffer.writeu8(target, at, (index * mask).idiv(256));
						flagAt = at;
						at += 1;
						nextMask /= 256;
					}
					flagMask = nextMask;
					if (op === Op.Literal || index === 0) continue;
				}
				const after = step.write(value, target, at);
				if (after === undefined) return;
				at = after;
			} else if (op === Op.Text) {
				if (!typeIs(value, "string")) return;
				const length = value.size();
				if (length < step.min || length > step.max) return;
				const [characters] = utf8.len(value);
				if (characters === undefined) return;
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
				else buffer.writef64(target, at, value);
				at += step.size;
			}
		}
		return at;
	};
}

//!native
//!optimize 2
import { Op, Plan } from "./plan";
import type { Quick } from "./Quick";

// What a read shares with its inner plans. No user code runs, so one read never starts within another.
/** The unread bits of the open flag byte, and two to the power of their number. */
let flags = 0;
let flagSpan = 1;
/** The bytes that an inner plan has just left unread. */
let innerSpare = 0;

/** Decodes in one loop for each record. Only an inner plan may stop before `finish`, and its value is never nil. */
export function quickRead({ steps, template, isArgs, fixedBytes }: Plan, isInner?: boolean): Quick["read"] {
	for (const step of steps) if (step.inner) step.read = quickRead(step.inner, true);
	return (source, at, finish) => {
		// Only text, flags and inner plans take from this, so nothing else has to check for the end.
		let spare = finish - at - fixedBytes;
		if (spare < 0) return;
		if (!isInner) {
			flags = 0;
			flagSpan = 1;
		}
		const record = template && (isArgs ? template : table.clone(template));
		let value: unknown;
		for (const step of steps) {
			const op = step.op;
			if (op <= Op.I32) {
				if (op === Op.U8) value = buffer.readu8(source, at);
				else if (op === Op.U16) value = buffer.readu16(source, at);
				else if (op === Op.U32) value = buffer.readu32(source, at);
				else if (op === Op.I16) value = buffer.readi16(source, at);
				else if (op === Op.I32) value = buffer.readi32(source, at);
				else value = buffer.readi8(source, at);
				if (step.narrowed && ((value as number) < step.min || (value as number) > step.max)) return;
				at += step.size;
			} else if (op > Op.F64) {
				let index = 1;
				if (op !== Op.Struct) {
					const span = step.span;
					let [bits, held] = [flags, flagSpan];
					if (held < span) {
						if (spare === 0) return;
						bits += buffer.readu8(source, at) * held;
						held *= 256;
						at += 1;
						spare -= 1;
					}
					index = bits % span;
					flags = (bits - index) / span;
					flagSpan = held / span;
				}
				if (op === Op.Literal) {
					value = step.values[index];
					if (value === undefined) return;
				} else if (index === 0) {
					value = undefined;
				} else {
					value = step.read(source, at, at + spare);
					if (value === undefined) return;
					at += spare - innerSpare;
					spare = innerSpare;
				}
			} else if (op === Op.Text) {
				const length = buffer.readu8(source, at);
				if (length > spare || length < step.min || length > step.max) return;
				value = buffer.readstring(source, at + 1, length);
				const [characters] = utf8.len(value as string);
				if (characters === undefined) return;
				at += length + 1;
				spare -= length;
			} else if (op === Op.Vector) {
				const x = buffer.readf32(source, at);
				const y = buffer.readf32(source, at + 4);
				const z = buffer.readf32(source, at + 8);
				if ((x + y + z) * 0 !== 0) return;
				value = new Vector3(x, y, z);
				at += 12;
			} else {
				value = op === Op.F32 ? buffer.readf32(source, at) : buffer.readf64(source, at);
				if (!((value as number) >= step.min && (value as number) <= step.max)) return;
				at += step.size;
			}
			if (record) record[step.key] = value;
		}
		if (isInner) innerSpare = spare;
		else if (spare !== 0 || flags !== 0) return;
		return record ? record : value;
	};
}

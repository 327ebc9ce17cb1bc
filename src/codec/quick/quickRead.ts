//!native
//!optimize 2
import { Op, Plan } from "./plan";
import type { Quick } from "./Quick";

// What a read shares with its inner plans. No user code runs, so one read never starts within another.
/** The unread bits of the open flag byte, and two to the power of their number. */
let flags = 0;
let flagSpan = 1;
/** The position after the value that an inner plan has just given. */
let innerEnd = 0;

/** Decodes in one loop for each record. Only an inner plan may stop before `finish`, and its value is never nil. */
export function quickRead({ steps, template }: Plan, isInner?: boolean): Quick["read"] {
	for (const step of steps) step.read = step.inner && quickRead(step.inner, true);
	return (source, at, finish) => {
		if (!isInner) {
			flags = 0;
			flagSpan = 1;
		}
		const record = template && table.clone(template);
		let value: unknown;
		for (const step of steps) {
			const first = at;
			at += step.size;
			if (at > finish) return;
			const op = step.op;
			if (op <= Op.F64) {
				if (op === Op.U8) value = buffer.readu8(source, first);
				else if (op === Op.F32) value = buffer.readf32(source, first);
				else if (op === Op.U16) value = buffer.readu16(source, first);
				else if (op === Op.U32) value = buffer.readu32(source, first);
				else if (op === Op.F64) value = buffer.readf64(source, first);
				else if (op === Op.I16) value = buffer.readi16(source, first);
				else if (op === Op.I32) value = buffer.readi32(source, first);
				else value = buffer.readi8(source, first);
				if (!((value as number) >= step.min! && (value as number) <= step.max!)) return;
			} else if (op === Op.Vector) {
				const x = buffer.readf32(source, first);
				const y = buffer.readf32(source, first + 4);
				const z = buffer.readf32(source, first + 8);
				if ((x + y + z) * 0 !== 0) return;
				value = new Vector3(x, y, z);
			} else if (op === Op.Text) {
				const length = buffer.readu8(source, first);
				if (at + length > finish || length < step.min! || length > step.max!) return;
				value = buffer.readstring(source, at, length);
				const [characters] = utf8.len(value as string);
				if (characters === undefined) return;
				at += length;
			} else {
				let index = 1;
				if (op !== Op.Struct) {
					const span = step.span!;
					let [bits, held] = [flags, flagSpan];
					if (held < span) {
						if (at === finish) return;
						bits += buffer.readu8(source, at) * held;
						held *= 256;
						at += 1;
					}
					index = bits % span;
					flags = bits.idiv(span);
					flagSpan = held / span;
				}
				if (op === Op.Literal) {
					value = step.values![index];
					if (value === undefined) return;
				} else if (index === 0) {
					value = undefined;
				} else {
					value = step.read!(source, at, finish);
					if (value === undefined) return;
					at = innerEnd;
				}
			}
			if (record) record[step.key!] = value;
		}
		if (isInner) innerEnd = at;
		else if (at !== finish || flags !== 0) return;
		return record ?? value;
	};
}

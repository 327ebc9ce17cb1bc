//!native
//!optimize 2
import { Op, Plan } from "./plan";
import type { Quick } from "./Quick";

/** Decodes a flat record from exactly bytes [start, finish), in one loop. */
export function quickRead({ steps, template, leastBytes, lastFlags }: Plan): Quick["read"] {
	return (source, at, finish) => {
		// Only strings take from this, so nothing else has to check for the end.
		let spare = finish - at - leastBytes;
		if (spare < 0) return;
		const record = table.clone(template);
		let flags = 0;
		for (const step of steps) {
			const op = step.op;
			if (op === Op.Flag) {
				if (step.size === 1) {
					flags = buffer.readu8(source, at);
					at += 1;
				}
				if (bit32.btest(flags, step.min)) record[step.key] = true;
			} else if (op === Op.Text) {
				const length = buffer.readu8(source, at);
				spare -= length;
				if (spare < 0 || length < step.min || length > step.max) return;
				const text = buffer.readstring(source, at + 1, length);
				const [characters] = utf8.len(text);
				if (characters === undefined) return;
				record[step.key] = text;
				at += length + 1;
			} else if (op === Op.Vector) {
				const x = buffer.readf32(source, at);
				const y = buffer.readf32(source, at + 4);
				const z = buffer.readf32(source, at + 8);
				if ((x + y + z) * 0 !== 0) return;
				record[step.key] = new Vector3(x, y, z);
				at += 12;
			} else {
				let value: number;
				if (op === Op.U8) value = buffer.readu8(source, at);
				else if (op === Op.F32) value = buffer.readf32(source, at);
				else if (op === Op.U16) value = buffer.readu16(source, at);
				else if (op === Op.U32) value = buffer.readu32(source, at);
				else if (op === Op.F64) value = buffer.readf64(source, at);
				else if (op === Op.I16) value = buffer.readi16(source, at);
				else if (op === Op.I32) value = buffer.readi32(source, at);
				else value = buffer.readi8(source, at);
				if (!(value >= step.min && value <= step.max)) return;
				record[step.key] = value;
				at += step.size;
			}
		}
		if (spare === 0 && flags <= lastFlags) return record;
	};
}

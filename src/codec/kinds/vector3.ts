//!native
//!optimize 2
import type { VectorNode } from "../../schema/kinds/vector";
import type { CoderParts, Row } from "../Coder";
import { refuse, refuseTruncated } from "../wire/refuse";

/** X, Y and Z, as f32. A sum times 0 is 0 only if every term is finite. */
export function vector3Coder({ finite }: VectorNode): CoderParts {
	return {
		minBits: 96,
		maxBits: 96,
		signature: "Vector3",
		write: (value, target, at) => {
			if (type(value) !== "vector" && !typeIs(value, "Vector3")) refuse(value);
			const { X, Y, Z } = value as Vector3;
			if ((X + Y + Z) * 0 !== 0 && finite) refuse(value);
			buffer.writef32(target, at, X);
			buffer.writef32(target, at + 4, Y);
			buffer.writef32(target, at + 8, Z);
			return at + 12;
		},
		read: (source, at, finish) => {
			if (at + 12 > finish) refuseTruncated();
			const x = buffer.readf32(source, at);
			const y = buffer.readf32(source, at + 4);
			const z = buffer.readf32(source, at + 8);
			const value = new Vector3(x, y, z);
			if ((x + y + z) * 0 !== 0 && finite) refuse(value);
			return $tuple(value, at + 12);
		},
		writeColumn: (list, key, count, target, at) => {
			for (const index of $range(1, count)) {
				const value = key === undefined ? list.get(index) : (list.get(index) as Row)[key];
				if (type(value) !== "vector" && !typeIs(value, "Vector3")) refuse(value);
				const { X, Y, Z } = value as Vector3;
				if ((X + Y + Z) * 0 !== 0 && finite) refuse(value);
				buffer.writef32(target, at, X);
				buffer.writef32(target, at + 4, Y);
				buffer.writef32(target, at + 8, Z);
				at += 12;
			}
			return at;
		},
		readColumn: (list, key, count, source, at, finish) => {
			if (at + count * 12 > finish) refuseTruncated();
			for (const index of $range(1, count)) {
				const x = buffer.readf32(source, at);
				const y = buffer.readf32(source, at + 4);
				const z = buffer.readf32(source, at + 8);
				const value = new Vector3(x, y, z);
				if ((x + y + z) * 0 !== 0 && finite) refuse(value);
				if (key === undefined) list.set(index, value);
				else (list.get(index) as Row)[key] = value;
				at += 12;
			}
			return at;
		},
	};
}

//!native
//!optimize 2
import type { VectorNode } from "../../schema/kinds/vector";
import type { CoderParts } from "../Coder";
import { refuse, refuseTruncated } from "../wire/refuse";

/** X and Y, as f32. */
export function vector2Coder({ finite }: VectorNode): CoderParts {
	return {
		minBits: 64,
		maxBits: 64,
		signature: "Vector2",
		write: (value, target, at) => {
			if (!typeIs(value, "Vector2")) refuse(value);
			const { X, Y } = value;
			if ((X + Y) * 0 !== 0 && finite) refuse(value);
			buffer.writef32(target, at, X);
			buffer.writef32(target, at + 4, Y);
			return at + 8;
		},
		read: (source, at, finish) => {
			if (at + 8 > finish) refuseTruncated();
			const x = buffer.readf32(source, at);
			const y = buffer.readf32(source, at + 4);
			const value = new Vector2(x, y);
			if ((x + y) * 0 !== 0 && finite) refuse(value);
			return $tuple(value, at + 8);
		},
	};
}

//!native
//!optimize 2
import type { BufferNode } from "../../schema/kinds/buffer";
import type { CoderParts } from "../Coder";
import { refuse, refuseTruncated } from "../wire/refuse";
import { readLength, varintSize, writeVarint } from "../wire/varint";

/** A length, then the bytes. */
export function bufferCoder(node: BufferNode): CoderParts {
	const { min, max } = node;
	return {
		minBits: (varintSize(min) + min) * 8,
		maxBits: (varintSize(max) + max) * 8,
		signature: "buffer",
		write: (value, target, at) => {
			if (!typeIs(value, "buffer")) refuse(value);
			const length = buffer.len(value);
			if (length < min || length > max) refuse(value);
			at = writeVarint(length, target, at);
			buffer.copy(target, at, value);
			return at + length;
		},
		read: (source, at, finish) => {
			const [length, first] = readLength(source, at, finish, node, "byte");
			if (first + length > finish) refuseTruncated();
			const value = buffer.create(length);
			buffer.copy(value, 0, source, first, length);
			return $tuple(value, first + length);
		},
	};
}

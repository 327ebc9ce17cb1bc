//!native
//!optimize 2
import type { StringNode } from "../../schema/kinds/string";
import type { CoderParts, Read, Row, Write } from "../Coder";
import { refuse, refuseTruncated } from "../wire/refuse";
import { checkUtf8 } from "../wire/utf8";
import { readLength, varintSize, writeVarint } from "../wire/varint";

/**
 * A length in bytes, then the bytes.
 *
 * A column checks the UTF-8 of a whole run of short strings at once. Their lengths are under 128, so are ASCII, which
 * can neither finish one string's last character nor be continued by the next string.
 */
export function stringCoder(node: StringNode): CoderParts {
	const { min, max, isText, sure } = node;
	const { min: minCharacters, max: maxCharacters } = node.characters ?? { min: 0, max };
	const maxShort = math.min(max, 127);

	const write: Write = (value, target, at) => {
		if (!typeIs(value, "string")) refuse(value);
		const length = value.size();
		if (length < min || length > max) refuse(value);
		if (length < 128) {
			buffer.writeu8(target, at, length);
			at += 1;
		} else {
			at = writeVarint(length, target, at);
		}
		buffer.writestring(target, at, value);
		if (isText) {
			const characters = utf8.len(value)[0] as number | undefined;
			if (characters === undefined || characters < minCharacters || characters > maxCharacters) refuse(value);
		}
		return at + length;
	};

	const read: Read = (source, at, finish) => {
		if (at >= finish) refuseTruncated();
		let length = buffer.readu8(source, at);
		if (length >= min && length <= maxShort) {
			at += 1;
		} else {
			const [long, first] = readLength(source, at, finish, node, "byte");
			length = long;
			at = first;
		}
		const after = at + length;
		if (after > finish) refuseTruncated();
		const value = buffer.readstring(source, at, length);
		if (isText) {
			const characters = utf8.len(value)[0] as number | undefined;
			if (characters === undefined || characters < minCharacters || characters > maxCharacters) refuse(value);
		}
		return $tuple(value, after);
	};

	return {
		minBits: (varintSize(min) + min) * 8,
		maxBits: (varintSize(max) + max) * 8,
		signature: "string",
		write,
		read,
		writeColumn: (list, key, count, target, at, writer) => {
			const [least, most] = [sure.min, math.min(sure.max, maxShort)];
			let runStart = at;
			for (const index of $range(1, count)) {
				const value = key === undefined ? list.get(index) : (list.get(index) as Row)[key];
				if (!typeIs(value, "string")) refuse(value);
				const length = value.size();
				if (length >= least && length <= most) {
					buffer.writeu8(target, at, length);
					at += 1;
					buffer.writestring(target, at, value);
					at += length;
				} else {
					if (isText) checkUtf8(target, runStart, at);
					at = write(value, target, at, writer);
					runStart = at;
				}
			}
			if (isText) checkUtf8(target, runStart, at);
			return at;
		},
		readColumn: (list, key, count, source, at, finish, reader) => {
			const [least, most] = [sure.min, math.min(sure.max, maxShort)];
			let runStart = at;
			for (const index of $range(1, count)) {
				if (at >= finish) refuseTruncated();
				const length = buffer.readu8(source, at);
				let value: unknown;
				if (length >= least && length <= most) {
					const first = at + 1;
					at = first + length;
					if (at > finish) refuseTruncated();
					value = buffer.readstring(source, first, length);
				} else {
					if (isText) checkUtf8(source, runStart, at);
					const [long, after] = read(source, at, finish, reader);
					value = long;
					at = after;
					runStart = at;
				}
				if (key === undefined) list.set(index, value);
				else (list.get(index) as Row)[key] = value;
			}
			if (isText) checkUtf8(source, runStart, at);
			return at;
		},
	};
}

//!native
//!optimize 2
import type { MapNode } from "../../schema/kinds/map";
import type { StringNode } from "../../schema/kinds/string";
import { THROW_WORK } from "../../schema/meter";
import type { List, Reader, Writer } from "../Coder";
import { compile } from "../compile";
import { createList } from "../wire/columns";
import { createEntries } from "../wire/joinEntries";
import { BYTE_WORK } from "./plan";
import type { Quick } from "./Quick";
import { SPILL_BYTES } from "./quickWrite";

// A small map from names to scalars. `string.pack` lays out short strings as the codec does, and takes all the keys in
// one call. If their bytes are all ASCII, then each key is valid UTF-8 and each length is under 128.

/** `unpack` is typed as giving one item of the many, so that roblox-ts passes them on without copying them. */
interface TableLibrary {
	readonly unpack: (list: List, first: number, last: number) => string;
}

type Slots = Record<string | number, unknown>;

const MOST_KEYS = 32;
const MOST_KEY_BYTES = 600;
const ENTRY_WORK = 14;
/** The values whose columns have a fixed size and run no user code, whatever they are given. */
const SCALARS = new Set(["u8", "u16", "u32", "i8", "i16", "i32", "f32", "f64", "boolean", "literal", "constant"]);

/** The format for one key, two keys and so on. */
const FORMATS = new Array<string>();
for (const count of $range(1, MOST_KEYS)) FORMATS.push("s1".rep(count));

// No user code runs, so these are never in use twice. Between calls the lists hold only short keys and scalars, which
// do no harm: a column of scalars goes by its count.
const keys = createList(MOST_KEYS);
const values = createList(MOST_KEYS);
const writer: Writer = { flagAt: 0, flagMask: 256, blobs: [], depth: 0 };
const reader: Reader = { flags: 1, blobs: undefined, blobAt: 0, blobFinish: 0, depth: 0 };

/** It does not sort the keys. Nothing for a map of any other kind. */
export function quickMap(node: MapNode): Quick | undefined {
	if (node.key.kind !== "string" || !SCALARS.has(node.value.kind)) return undefined;
	const { min, max } = (node.key as StringNode).sure;
	const boundsLengths = min > 0 || max < 127;
	const [least, most] = [math.max(node.min, 1), math.min(node.max, MOST_KEYS)];
	const { maxBits, writeColumn, readColumn } = compile(node.value, false);
	const room = 1 + MOST_KEY_BYTES + math.ceil((most * maxBits) / 8) + SPILL_BYTES;

	const write: Quick["write"] = (entries, target, at) => {
		const [keySlots, valueSlots] = [keys as unknown as Slots, values as unknown as Slots];
		let count = 0;
		for (const [name, value] of entries as Map<unknown, unknown>) {
			if (type(name) !== "string" || count === MOST_KEYS) return;
			count += 1;
			keySlots[count] = name;
			valueSlots[count] = value;
		}
		if (count < least || count > most) return;
		if (boundsLengths) {
			for (const index of $range(1, count)) {
				const length = (keySlots[index] as string).size();
				if (length < min || length > max) return;
			}
		}
		const text = string.pack(FORMATS[count - 1], (table as unknown as TableLibrary).unpack(keys, 1, count));
		const size = text.size();
		const [characters] = utf8.len(text);
		if (characters !== size || size > MOST_KEY_BYTES) return;
		buffer.writeu8(target, at, count);
		buffer.writestring(target, at + 1, text);
		writer.flagMask = 256;
		return writeColumn(values, undefined, count, target, at + 1 + size, writer);
	};

	const read = (source: buffer, at: number, finish: number, count: number): unknown => {
		const valuesAt = finish - math.ceil((count * maxBits) / 8);
		const text = buffer.readstring(source, at, valuesAt - at);
		const [characters] = utf8.len(text);
		if (characters !== valuesAt - at) return;
		reader.flags = 1;
		readColumn(values, undefined, count, source, valuesAt, finish, reader);
		// Only the leading 1 of the flags may remain, which makes a power of two.
		if (bit32.btest(reader.flags, reader.flags - 1)) return;
		const entries = createEntries(count);
		const [entrySlots, valueSlots, isBounded] = [
			entries as unknown as Slots,
			values as unknown as Slots,
			boundsLengths,
		];
		let lengthAt = 1;
		for (const index of $range(1, count)) {
			// Past the end there is no length, and using it throws.
			const [length] = string.byte(text, lengthAt);
			if (isBounded && (length < min || length > max)) return;
			const first = lengthAt + 1;
			lengthAt = first + length;
			entrySlots[string.sub(text, first, lengthAt - 1)] = valueSlots[index];
		}
		if (lengthAt === characters + 1 && entries.size() === count) return entries;
	};

	return {
		room,
		work: THROW_WORK + most * ENTRY_WORK + room * BYTE_WORK,
		write: (entries, target, at) => {
			if (type(entries) !== "table" || getmetatable(entries as object) !== undefined) return;
			const [ok, after] = pcall(write, entries, target, at);
			if (ok && after !== undefined) return after;
			keys.clear();
			values.clear();
		},
		read: (source, start, finish) => {
			if (start === finish || finish - start > room) return;
			const count = buffer.readu8(source, start);
			if (count < least || count > most) return;
			const [ok, entries] = pcall(read, source, start + 1, finish, count);
			if (ok) return entries;
		},
	};
}

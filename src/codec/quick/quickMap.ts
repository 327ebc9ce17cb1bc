//!native
//!optimize 2
import type { MapNode } from "../../schema/kinds/map";
import type { StringNode } from "../../schema/kinds/string";
import { THROW_WORK } from "../../schema/meter";
import type { List, Reader, Writer } from "../Coder";
import { compile } from "../compile";
import { createList } from "../wire/columns";
import { createEntries } from "../wire/joinEntries";
import { BYTE_WORK, costOf, ENTRY_WORK } from "../work/costs";
import type { Quick } from "./Quick";
import { SPILL_BYTES } from "./quickWrite";

// A small map from names to scalars. `string.pack` lays out short strings as the codec does, and takes all the keys in
// one call. If its bytes are all ASCII, then each key is valid UTF-8 and each length was under 128.

/** `unpack` is typed as giving one item of the many, so that roblox-ts passes them on without copying them. */
interface TableLibrary {
	readonly unpack: (list: List, first: number, last: number) => string;
}

type Slots = Record<string | number, unknown>;

const MOST_KEYS = 32;
const MOST_KEY_BYTES = 600;
/** The values whose columns are of bounded size and run no user code, whatever they are given. */
const SCALARS = new Set(["u8", "u16", "u32", "i8", "i16", "i32", "f32", "f64", "boolean", "literal", "constant"]);

/** The format for one key, two keys and so on. */
const FORMATS = new Array<string>();
for (const count of $range(1, MOST_KEYS)) FORMATS.push("s1".rep(count));

// No user code runs, so these are never in use twice. The lists are empty between calls.
const keys = createList(MOST_KEYS);
const values = createList(MOST_KEYS);
const writer: Writer = { flagAt: 0, flagMask: 256, blobs: [], depth: 0 };
const reader: Reader = { flags: 1, blobs: undefined, blobAt: 0, blobFinish: 0, depth: 0 };

function lengthsFit(names: List, { min, max }: StringNode): boolean {
	for (const [, name] of names as Map<number, string>) {
		if (name.size() < min || name.size() > max) return false;
	}
	return true;
}

/** It does not sort the keys. Nothing for a map of any other kind. */
export function quickMap(node: MapNode): Quick | undefined {
	if (node.key.kind !== "string" || !SCALARS.has(node.value.kind)) return undefined;
	const key = node.key as StringNode;
	const boundsLengths = key.min > 0 || key.max < 127;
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
		if (count < least || count > most || (boundsLengths && !lengthsFit(keys, key))) return;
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
		const text = buffer.readstring(source, at, finish - at);
		// eslint-disable-next-line roblox-ts/misleading-lua-tuple-checks -- The table of all its results is what is wanted.
		const unpacked = string.unpack(FORMATS[count - 1], text);
		const size = ((unpacked as defined[]).pop() as number) - 1;
		const names = unpacked as unknown as List;
		const [characters] = utf8.len(text, 1, size);
		// Given a range, `utf8.len` lets the last character run past it.
		const [last] = string.byte(text, size);
		if (characters !== size || last > 127 || (boundsLengths && !lengthsFit(names, key))) return;
		reader.flags = 1;
		const after = readColumn(values, undefined, count, source, at + size, finish, reader);
		// Only the leading 1 of the flags may remain, which makes a power of two.
		if (after !== finish || bit32.btest(reader.flags, reader.flags - 1)) return;
		const entries = createEntries(count);
		const [entrySlots, valueSlots] = [entries as unknown as Slots, values as unknown as Slots];
		for (const [index, name] of names) entrySlots[name as string] = valueSlots[index];
		if (entries.size() === count) return entries;
	};

	const entryWork = costOf(key).each + costOf(node.value).each + ENTRY_WORK;
	return {
		room,
		work: THROW_WORK + costOf(node).alone + most * entryWork + room * BYTE_WORK,
		write: (entries, target, at) => {
			if (type(entries) !== "table" || getmetatable(entries as object) !== undefined) return;
			const [ok, after] = pcall(write, entries, target, at);
			keys.clear();
			values.clear();
			if (ok) return after;
		},
		read: (source, start, finish) => {
			if (start === finish || finish - start > room) return;
			const count = buffer.readu8(source, start);
			if (count < least || count > most) return;
			const [ok, entries] = pcall(read, source, start + 1, finish, count);
			values.clear();
			if (ok) return entries;
		},
	};
}

//!native
//!optimize 2
import { isIdentical } from "../../common/isSame";
import { canVanish } from "../../schema/canVanish";
import type { MapNode } from "../../schema/kinds/map";
import { underlying } from "../../schema/kinds/ref";
import type { OptionalNode } from "../../schema/modifiers/optional";
import type { WriteChange } from "../runCoder";
import { Table } from "../values";
import { wholeOf } from "../Whole";
import { addEntry } from "./addEntry";
import type { Container, PartOf } from "./Part";

/** An entry is a key and the change of its value, or a key alone. */
const enum Code {
	Set = 1,
	Remove,
}

/** Whether a key that has been through its coder still finds its entry, as a table or a CFrame would not. */
function isFindable(key: unknown): boolean {
	const kind = type(key);
	return (
		(kind !== "table" && kind !== "userdata" && kind !== "buffer") ||
		typeIs(key, "Instance") ||
		typeIs(key, "EnumItem")
	);
}

export function mapContainer(node: MapNode, partOf: PartOf): Container {
	const [keyPart, part, keys] = [partOf(node.key), partOf(node.value), wholeOf(node.key)];
	const bare = underlying(node.key);
	// A client may not see such a key, and so not have its entry. A destroyed one cannot even be named to it.
	const mayVanish = canVanish(bare.kind === "optional" ? (bare as OptionalNode).inner : bare);
	/** `key` stands where a value would, and `tables` are the new and the old. */
	const writeSet: WriteChange = (key, tables, target, at, writer) => {
		const [value, old] = tables as Table[];
		const before = mayVanish ? undefined : old.get(key);
		const blobCount = writer.blobs.size();
		const after = part.write(
			value.get(key),
			before,
			target,
			keys.write(key, undefined, target, at, writer)!,
			writer,
		);
		while (after === undefined && writer.blobs.size() > blobCount) writer.blobs.pop();
		return after;
	};
	return {
		adopt: (given, old) => {
			let copy: Table | undefined;
			let [count, kept] = [0, 0];
			for (const [key, value] of given) {
				const before = old.get(key);
				count += 1;
				if (before !== undefined) kept += 1;
				if (value === before) continue;
				if (before === undefined && !(isFindable(key) && keys.copy(key) === key)) return undefined;
				const adopted = part.adopt(value, before);
				if (adopted === undefined) return undefined;
				if (!isIdentical(adopted, before)) (copy ??= table.clone(old)).set(key, adopted);
			}
			if (count < node.min || count > node.max) return undefined;
			if (kept < old.size()) {
				copy ??= table.clone(old);
				for (const [key] of old) if (given.get(key) === undefined) copy.delete(key);
			}
			return copy ? (table.freeze(copy) as Table) : old;
		},
		compare: (value, old, entries) => {
			for (const [key] of old) {
				if (value.get(key) !== undefined) continue;
				if (mayVanish || !isFindable(key)) return false;
				addEntry(entries, Code.Remove, keys.write, key, undefined);
			}
			const tables = [value, old];
			for (const [key, each] of value) {
				if (each === old.get(key)) continue;
				if (!isFindable(key)) return false;
				addEntry(entries, Code.Set, writeSet, key, tables);
			}
			return true;
		},
		apply: (copy, code, source, start, finish, reader) => {
			const [key, at] = keys.read(undefined, source, start, finish, reader);
			if (code === Code.Remove) {
				copy.delete(key);
				return at;
			}
			const [value, after] = part.read(copy.get(key), source, at, finish, reader);
			if (key !== undefined) copy.set(key, value);
			return after;
		},
		floor: (value, enough) => {
			let bytes = 1;
			for (const [key, each] of value) {
				bytes += keyPart.floor(key, enough - bytes) + part.floor(each, enough - bytes);
				if (bytes >= enough) break;
			}
			return bytes;
		},
	};
}

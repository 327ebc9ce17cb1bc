//!native
//!optimize 2
import { writeVarint } from "../../codec/wire/varint";
import type { WriteChange } from "../runCoder";
import type { Entries } from "./Part";

/** Adds an entry, unless `write` finds no change. */
export function addEntry(entries: Entries, code: number, write: WriteChange, value: unknown, old: unknown): void {
	const { target, at, last } = entries;
	const after = write(value, old, target, writeVarint(code * 2, target, at), entries.writer);
	if (after === undefined) return;
	if (last !== undefined) buffer.writeu8(target, last, buffer.readu8(target, last) + 1);
	entries.last = at;
	entries.at = after;
}

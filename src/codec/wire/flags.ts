//!native
//!optimize 2
import type { List, Reader, Writer } from "../Coder";
import { refuse, refuseTruncated } from "./refuse";

/** Writes a boolean to the open flag byte, opening one at `at` if need be. Refuses any other value. */
export function writeFlag(value: unknown, target: buffer, at: number, writer: Writer): number {
	let mask = writer.flagMask;
	if (mask === 256) {
		mask = 1;
		writer.flagAt = at;
		buffer.writeu8(target, at, 0);
		at += 1;
	}
	if (value === true) {
		const flagAt = writer.flagAt;
		buffer.writeu8(target, flagAt, buffer.readu8(target, flagAt) + mask);
	} else if (value !== false) {
		refuse(value);
	}
	writer.flagMask = mask * 2;
	return at;
}

export function readFlag(source: buffer, at: number, finish: number, reader: Reader): LuaTuple<[boolean, number]> {
	let flags = reader.flags;
	if (flags === 1) {
		if (at >= finish) refuseTruncated();
		flags = buffer.readu8(source, at) + 256;
		at += 1;
	}
	reader.flags = flags.idiv(2);
	return $tuple(flags % 2 === 1, at);
}

/** The same bytes as `count` calls of `writeFlag`, a whole byte at a time where it can. */
export function writeFlags(values: List, count: number, target: buffer, at: number, writer: Writer): number {
	let first = 1;
	while (first <= count && writer.flagMask !== 256) {
		writeFlag(values.get(first), target, at, writer);
		first += 1;
	}
	const whole = (count - first + 1).idiv(8) * 8;
	const items = values as unknown as Record<number, unknown>;
	for (const index of $range(first, first + whole - 1, 8)) {
		const [a, b, c, d] = [items[index], items[index + 1], items[index + 2], items[index + 3]];
		const [e, f, g, h] = [items[index + 4], items[index + 5], items[index + 6], items[index + 7]];
		let byte = 0;
		if (a === true) byte = 1;
		else if (a !== false) refuse(a);
		if (b === true) byte += 2;
		else if (b !== false) refuse(b);
		if (c === true) byte += 4;
		else if (c !== false) refuse(c);
		if (d === true) byte += 8;
		else if (d !== false) refuse(d);
		if (e === true) byte += 16;
		else if (e !== false) refuse(e);
		if (f === true) byte += 32;
		else if (f !== false) refuse(f);
		if (g === true) byte += 64;
		else if (g !== false) refuse(g);
		if (h === true) byte += 128;
		else if (h !== false) refuse(h);
		buffer.writeu8(target, at, byte);
		at += 1;
	}
	for (const index of $range(first + whole, count)) at = writeFlag(values.get(index), target, at, writer);
	return at;
}

/** The eight booleans of each byte met so far, at the byte plus 1. */
const spreads = new Array<boolean[] | undefined>(256);

function spread(byte: number): boolean[] {
	const flags = new Array<boolean>(8);
	for (const bit of $range(0, 7)) flags[bit] = bit32.extract(byte, bit) === 1;
	spreads[byte] = flags;
	return flags;
}

export function readFlags(
	values: List,
	count: number,
	source: buffer,
	at: number,
	finish: number,
	reader: Reader,
): number {
	let first = 1;
	while (first <= count && reader.flags !== 1) {
		const [flag] = readFlag(source, at, finish, reader);
		values.set(first, flag);
		first += 1;
	}
	const whole = (count - first + 1).idiv(8) * 8;
	if (at + whole / 8 > finish) refuseTruncated();
	const [known, items] = [spreads, values as unknown as boolean[]];
	for (const index of $range(first - 1, first + whole - 2, 8)) {
		const byte = buffer.readu8(source, at);
		const flags = known[byte] ?? spread(byte);
		flags.move(0, 7, index, items);
		at += 1;
	}
	for (const index of $range(first + whole, count)) {
		const [flag, after] = readFlag(source, at, finish, reader);
		values.set(index, flag);
		at = after;
	}
	return at;
}

//!native
//!optimize 2
import type { EnumNode } from "../../schema/kinds/enum";
import type { CoderParts } from "../Coder";
import { refuse, refuseBytes } from "../wire/refuse";
import { readVarint, varintSize, writeVarint } from "../wire/varint";

const VALUE_COUNT = 2 ** 32;

/** A varint of the item's Value, taken as an unsigned 32-bit number. */
export function enumCoder({ name, items, fallback }: EnumNode): CoderParts {
	// Holds only real items, so hostile bytes cannot grow it.
	const found = new Map<number, EnumItem>();

	const find = (code: number): EnumItem => {
		if (code >= VALUE_COUNT) refuseBytes(`${code} is too large for an enum item's value.`);
		const value = code < VALUE_COUNT / 2 ? code : code - VALUE_COUNT;
		const item = items?.FromValue(value);
		if (item === undefined) {
			return (
				fallback ?? refuseBytes(`Enum.${name} has no item with the value ${value} in this version of Roblox.`)
			);
		}
		found.set(code, item);
		return item;
	};

	return {
		minBits: 8,
		maxBits: varintSize(VALUE_COUNT - 1) * 8,
		signature: `Enum.${name}`,
		write: (value, target, at) => {
			if (!typeIs(value, "EnumItem") || (value.EnumType as unknown) !== items) refuse(value);
			return writeVarint(value.Value % VALUE_COUNT, target, at);
		},
		read: (source, at, finish) => {
			const [code, after] = readVarint(source, at, finish);
			return $tuple(found.get(code) ?? find(code), after);
		},
	};
}

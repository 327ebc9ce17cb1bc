import { fail } from "../../common/fail";
import { childPath } from "../../common/path";
import { readOptional, readString } from "../../common/readConfig";
import { unknownName } from "../../common/suggest";
import { spend } from "../meter";
import type { Kind, Node } from "../Node";

export type EnumName = Exclude<keyof typeof Enum, "GetEnums">;

/** The items of the enum called `Name`. */
export type EnumItemOf<Name> = Name extends EnumName
	? (typeof Enum)[Name] extends { GetEnumItems(): Array<infer Item> }
		? Item
		: never
	: Name extends { GetEnumItems(): Array<infer Item> }
		? Item
		: never;

export interface EnumOptions {
	/** The enum's name, as in "KeyCode", or the enum itself. */
	readonly enum: EnumName | { GetEnumItems(): EnumItem[] };
	/** The name of the item to read in place of one that this engine lacks. Default: none, so that is an error. */
	readonly fallback?: string;
}

export interface EngineEnum {
	GetEnumItems(): EnumItem[];
	FromName(name: string): EnumItem | undefined;
	FromValue(value: number): EnumItem | undefined;
}

export interface EnumNode extends Node {
	readonly name: string;
	/** Undefined outside Roblox, where a schema can be read but no value fits it. */
	readonly items: EngineEnum | undefined;
	readonly fallback: EnumItem | undefined;
}

function findEnum(name: string, path: string): EngineEnum | undefined {
	const enums = Enum as unknown as Record<string, unknown> | undefined;
	if (enums === undefined) return undefined;
	const [ok, found] = pcall(() => enums[name]);
	if (ok && typeIs(found, "Enum")) return found as unknown as EngineEnum;
	const names = Enum.GetEnums().map((known) => tostring(known));
	fail(path, unknownName("enum", name, names));
}

function findItem(items: EngineEnum, name: string, path: string): EnumItem {
	const item = items.FromName(name);
	if (item !== undefined) return item;
	const names = items.GetEnumItems().map((known) => known.Name);
	fail(path, unknownName("item", name, names));
}

export const enumKind: Kind = {
	keys: ["enum", "fallback"],
	read: (options, path): EnumNode => {
		const name = typeIs(options.enum, "Enum")
			? tostring(options.enum).gsub("^Enum%.", "")[0]
			: readString(options.enum, childPath(path, "enum"));
		const items = findEnum(name, childPath(path, "enum"));
		const fallbackName = readOptional(options, path, "fallback", readString);
		const hasFallback = items !== undefined && fallbackName !== undefined;
		return {
			kind: "enum",
			name,
			items,
			fallback: hasFallback ? findItem(items, fallbackName, childPath(path, "fallback")) : undefined,
			visit: (value, walk) => {
				spend(20);
				if (!typeIs(value, "EnumItem") || (value.EnumType as unknown) !== items) {
					walk.expected(`an item of Enum.${name}`, value);
				}
				return value;
			},
		};
	},
};

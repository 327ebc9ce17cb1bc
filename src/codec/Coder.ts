import type { Node } from "../schema/Node";

/** What a write keeps besides its buffer and position, which travel as arguments because that is faster. */
export interface Writer {
	/** The position of the open flag byte. */
	flagAt: number;
	/** The value of its lowest free bit: 256 when it is full, or none is open. */
	flagMask: number;
	blobs: defined[];
	/** Levels of nesting entered through named references, which the schema alone does not bound. */
	depth: number;
}

/** What a read keeps besides its buffer and position. */
export interface Reader {
	/** The unread bits of the open flag byte, under a leading 1: so 1 when there are none. */
	flags: number;
	blobs: ReadonlyArray<unknown> | undefined;
	/** The index of the next blob, from 0. */
	blobAt: number;
	blobFinish: number;
	/** As for `Writer.depth`. */
	depth: number;
	/** Whether the value in hand is that of an `optional`, so that an Instance which did not arrive reads as nil. */
	mayVanish?: boolean;
}

/** A Luau list, indexed from 1. Typed as a map so that roblox-ts adds nothing to an index. */
export type List = Map<number, unknown>;

/** A record in a list. */
export type Row = Record<string, unknown>;

/** The list of a column that has a `key`: exactly `count` records and no metatable, so `for in` can go through it. */
export type Rows = Map<number, Row>;

export type Write = (value: unknown, target: buffer, at: number, writer: Writer) => number;
export type Read = (source: buffer, at: number, finish: number, reader: Reader) => LuaTuple<[unknown, number]>;

/** Writes `list`, which has `count` items and no more, or, given a `key`, that field of each. */
export type WriteColumn = (
	list: List,
	key: string | undefined,
	count: number,
	target: buffer,
	at: number,
	writer: Writer,
) => number;

/** Reads `count` items into an empty `list` or, given a `key`, into that field of each of its rows. */
export type ReadColumn = (
	list: List,
	key: string | undefined,
	count: number,
	source: buffer,
	at: number,
	finish: number,
	reader: Reader,
) => number;

/**
 * The binary form of one node. Each function returns the position after its bytes.
 *
 * It must throw on exactly what the node's `visit` reports, and any error will do: comparing a string with a number is
 * a type check. Paths and wording come from a second pass. A write needs no check for room, since running off the end
 * throws too and is tried again in a larger buffer, and it may spoil bytes after its own. A read must check `finish`.
 */
export interface Coder {
	/** Bounds of the encoded size, where a flag is 1 and a byte is 8. */
	readonly minBits: number;
	readonly maxBits: number;
	readonly hasBlobs?: boolean;
	/** Canonical text of everything that decides the bytes. */
	readonly signature: string;
	/** True if a column is laid out otherwise than as its values one after another. */
	readonly transposes?: boolean;
	readonly write: Write;
	readonly read: Read;
	readonly writeColumn: WriteColumn;
	readonly readColumn: ReadColumn;
}

/** A coder that may leave its columns to the general loops. */
export type CoderParts = Omit<Coder, "writeColumn" | "readColumn"> & Partial<Coder>;

/** Gives the coder of a nested node. It is the same function throughout one compilation. */
export type Compile = (node: Node) => Coder;

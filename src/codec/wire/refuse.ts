import type { Issue } from "../../schema/Walk";
import type { Reader } from "../Coder";

/** The reader of the second pass, which remembers the first thing to go wrong. */
export interface TracingReader extends Reader {
	fault?: Issue;
}

/** What a coder throws on purpose. With no `problem`, the node's own check of `value` supplies the words. */
export interface Refusal {
	readonly value?: unknown;
	readonly problem?: string;
	/** Which value of a column it is about, from 1. */
	readonly item?: number;
}

/** Stops at a value that the schema does not allow. */
export function refuse(value: unknown): never {
	error(identity<Refusal>({ value }));
}

/** Stops at bytes that no value encodes to. */
export function refuseBytes(problem: string): never {
	error(identity<Refusal>({ problem }));
}

export function refuseTruncated(): never {
	refuseBytes("the bytes end too soon.");
}

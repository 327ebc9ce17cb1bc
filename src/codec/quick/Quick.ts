import type { Node } from "../../schema/Node";
import { planFlatRecord } from "./plan";
import { quickRead } from "./quickRead";
import { quickWrite, SPILL_BYTES } from "./quickWrite";

/**
 * A shorter way for small values with no blobs. It never throws and runs no user code, so it can write straight into a
 * batch. It decides nothing: it gives nothing for whatever it is unsure of, which then goes to the general coder.
 */
export interface Quick {
	/** The room that `write` needs, in bytes. It may spoil all of it. */
	readonly room: number;
	/** The most work that `read` does. */
	readonly work: number;
	/** Gives the position after the value. */
	readonly write: (value: unknown, target: buffer, at: number) => number | undefined;
	/** Decodes exactly bytes [start, finish). */
	readonly read: (source: buffer, start: number, finish: number) => unknown;
}

/** Nothing for a schema that has no shorter way. */
export function createQuick(node: Node): Quick | undefined {
	const plan = planFlatRecord(node);
	if (plan === undefined) return undefined;
	const work = 8 + plan.steps.size() * 4;
	return { room: plan.mostBytes + SPILL_BYTES, work, write: quickWrite(plan), read: quickRead(plan) };
}

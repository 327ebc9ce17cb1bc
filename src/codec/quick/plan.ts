import type { NumberNode } from "../../schema/kinds/number";
import type { StringNode } from "../../schema/kinds/string";
import type { StructNode } from "../../schema/kinds/struct";
import type { Node } from "../../schema/Node";
import type { Row } from "../Coder";

// Most messages are one record of a few scalars, where calls cost more than the work. Such a record is coded in a
// single loop. That loop decides nothing: whatever it is unsure of goes to the general coder, whose bytes it matches.

export const enum Op {
	U8,
	U16,
	U32,
	I8,
	I16,
	I32,
	F32,
	F64,
	Flag,
	Text,
	Vector,
}

/** The longest string whose length is one byte. */
const SHORT = 127;

const OPS: { readonly [kind: string]: readonly [op: Op, size: number] | undefined } = {
	u8: [Op.U8, 1],
	u16: [Op.U16, 2],
	u32: [Op.U32, 4],
	i8: [Op.I8, 1],
	i16: [Op.I16, 2],
	i32: [Op.I32, 4],
	f32: [Op.F32, 4],
	f64: [Op.F64, 8],
	boolean: [Op.Flag, 0],
	string: [Op.Text, 1],
	Vector3: [Op.Vector, 12],
};

export interface Step {
	readonly key: string;
	readonly op: Op;
	/** Bytes, apart from a string's text. For a flag, 1 if it opens a flag byte. */
	readonly size: number;
	/** The bounds of a number or of a string's length. For a flag, `min` is its bit. */
	readonly min: number;
	readonly max: number;
}

export interface Plan {
	readonly steps: ReadonlyArray<Step>;
	readonly template: Row;
	/** The size with every string empty, and with every string as long as the loop takes. */
	readonly leastBytes: number;
	readonly mostBytes: number;
	/** The bits of the last flag byte that are in use. */
	readonly lastFlags: number;
}

/** The plan for a struct of plain scalars. Nothing for any other schema. */
export function planFlatRecord(node: Node): Plan | undefined {
	if (node.kind !== "struct") return undefined;
	const steps = new Array<Step>();
	const template: Row = {};
	let [leastBytes, textBytes, flags] = [0, 0, 0];
	for (const { key, node: field } of (node as StructNode).fields) {
		const known = OPS[field.kind];
		if (known === undefined) return undefined;
		const op = known[0];
		const { min = 0, max = 0 } = field as Partial<NumberNode | StringNode>;
		let step = { key, op, size: known[1], min, max };
		if (op === Op.Text) {
			step = { ...step, max: math.min(max, SHORT) };
			textBytes += step.max;
		} else if (op === Op.Flag) {
			step = { ...step, size: flags % 8 === 0 ? 1 : 0, min: 2 ** (flags % 8) };
			flags += 1;
		}
		steps.push(step);
		template[key] = false;
		leastBytes += step.size;
	}
	return {
		steps,
		template,
		leastBytes,
		mostBytes: leastBytes + textBytes,
		lastFlags: 2 ** (((flags - 1) % 8) + 1) - 1,
	};
}

//!native
//!optimize 2
import type { DatatypeNode } from "../../schema/datatypeNode";
import type { CoderParts } from "../Coder";
import { datatypeCoder } from "../datatypeCoder";
import { refuseBytes } from "../wire/refuse";

function put(value: NumberRange, target: buffer, at: number): void {
	buffer.writef32(target, at, value.Min);
	buffer.writef32(target, at + 4, value.Max);
}

function take(source: buffer, at: number): NumberRange {
	const [min, max] = [buffer.readf32(source, at), buffer.readf32(source, at + 4)];
	if (!(min <= max)) refuseBytes(`expected a range from low to high, got ${min} to ${max}.`);
	return new NumberRange(min, max);
}

/** Min and Max, as f32. */
export function numberRangeCoder(node: DatatypeNode<NumberRange>): CoderParts {
	return datatypeCoder(node, 8, put, take);
}

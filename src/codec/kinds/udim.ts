//!native
//!optimize 2
import type { DatatypeNode } from "../../schema/datatypeNode";
import type { CoderParts } from "../Coder";
import { datatypeCoder } from "../datatypeCoder";

export function putUDim(value: UDim, target: buffer, at: number): void {
	buffer.writef32(target, at, value.Scale);
	buffer.writei32(target, at + 4, value.Offset);
}

export function takeUDim(source: buffer, at: number): UDim {
	return new UDim(buffer.readf32(source, at), buffer.readi32(source, at + 4));
}

/** The scale as an f32, and the offset as an i32. */
export function udimCoder(node: DatatypeNode<UDim>): CoderParts {
	return datatypeCoder(node, 8, putUDim, takeUDim);
}

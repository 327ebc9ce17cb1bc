//!native
//!optimize 2
import type { DatatypeNode } from "../../schema/datatypeNode";
import type { CoderParts } from "../Coder";
import { datatypeCoder } from "../datatypeCoder";
import { putUDim, takeUDim } from "./udim";

function put(value: UDim2, target: buffer, at: number): void {
	putUDim(value.X, target, at);
	putUDim(value.Y, target, at + 8);
}

function take(source: buffer, at: number): UDim2 {
	return new UDim2(takeUDim(source, at), takeUDim(source, at + 8));
}

/** X and Y, each as a UDim. */
export function udim2Coder(node: DatatypeNode<UDim2>): CoderParts {
	return datatypeCoder(node, 16, put, take);
}

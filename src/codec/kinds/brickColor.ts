//!native
//!optimize 2
import type { DatatypeNode } from "../../schema/datatypeNode";
import type { CoderParts } from "../Coder";
import { datatypeCoder } from "../datatypeCoder";
import { refuseBytes } from "../wire/refuse";

function put(value: BrickColor, target: buffer, at: number): void {
	buffer.writeu16(target, at, value.Number);
}

function take(source: buffer, at: number): BrickColor {
	const code = buffer.readu16(source, at);
	const value = new BrickColor(code);
	// The constructor gives a default colour for a number that it does not know.
	if (value.Number !== code) refuseBytes(`no BrickColor has the number ${code}.`);
	return value;
}

/** Its Number, as a u16. */
export function brickColorCoder(node: DatatypeNode<BrickColor>): CoderParts {
	return datatypeCoder(node, 2, put, take);
}

//!native
//!optimize 2
import type { ColorNode } from "../../schema/kinds/color3";
import type { CoderParts } from "../Coder";
import { colorSize, readColor, writeColor } from "../wire/color";
import { refuse } from "../wire/refuse";

/** R, G and B. */
export function color3Coder({ precise, findProblem }: ColorNode<Color3>): CoderParts {
	const size = colorSize(precise);
	return {
		minBits: size * 8,
		maxBits: size * 8,
		signature: precise ? "Color3(precise)" : "Color3",
		write: (value, target, at) => {
			if (!typeIs(value, "Color3") || findProblem(value) !== undefined) refuse(value);
			return writeColor(value, precise, target, at);
		},
		read: (source, at, finish) => {
			const value = readColor(precise, source, at, finish);
			if (precise && findProblem(value) !== undefined) refuse(value);
			return $tuple(value, at + size);
		},
	};
}

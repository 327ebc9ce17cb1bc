import { readBoolean, readOptional } from "../../common/readConfig";
import { DatatypeNode, datatypeNode } from "../datatypeNode";
import type { Kind } from "../Node";

export interface ColorOptions {
	/** True sends each channel as an f32, and admits any finite one. Default: false, which is 0 to 1 in 8 bits. */
	readonly precise?: boolean;
}

export interface ColorNode<T> extends DatatypeNode<T> {
	readonly precise: boolean;
}

/** What is wrong with a colour, if anything. */
export function colorProblem({ R, G, B }: Color3, precise: boolean): string | undefined {
	if ((R + G + B) * 0 !== 0) return `expected finite channels, got (${R}, ${G}, ${B}).`;
	if (precise || (math.min(R, G, B) >= 0 && math.max(R, G, B) <= 1)) return undefined;
	return `expected channels from 0 to 1, got (${R}, ${G}, ${B}). Clamp them, or set "precise" in the schema.`;
}

export const color3Kind: Kind = {
	keys: ["precise"],
	read: (options, path): ColorNode<Color3> => {
		const precise = readOptional(options, path, "precise", readBoolean) ?? false;
		return { ...datatypeNode("Color3", (value) => colorProblem(value, precise)), precise };
	},
};

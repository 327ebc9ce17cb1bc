import { readBoolean, readOptional } from "../../common/readConfig";
import { spend } from "../meter";
import type { Kind, Node } from "../Node";

export interface VectorOptions {
	/** False admits NaN and infinite components. Default: true. */
	readonly finite?: boolean;
}

export interface VectorNode extends Node {
	readonly finite: boolean;
}

/** The sum of a vector's components, which is finite only if each is. Undefined for a value of another type. */
function sumComponents(kind: string, value: unknown): number | undefined {
	if (kind === "Vector2") return typeIs(value, "Vector2") ? value.X + value.Y : undefined;
	// In Roblox a Vector3 is the native vector. Other Luau hosts have two types.
	if (type(value) !== "vector" && !typeIs(value, "Vector3")) return undefined;
	const { X, Y, Z } = value as Vector3;
	return X + Y + Z;
}

export const vectorKind: Kind = {
	keys: ["finite"],
	read: (options, path): VectorNode => {
		const kind = options.type as string;
		const finite = readOptional(options, path, "finite", readBoolean) ?? true;
		return {
			kind,
			finite,
			visit: (value, walk) => {
				spend(40);
				const sum = sumComponents(kind, value);
				if (sum === undefined) walk.expected(`a ${kind}`, value);
				else if (finite && sum * 0 !== 0)
					walk.report(walk.inTrial ? "" : `expected finite components, got (${value}).`, value);
				return value;
			},
		};
	},
};

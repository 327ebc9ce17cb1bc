/** Values with their count, since a list cannot tell where it ends when it holds nil. */
export interface Values {
	readonly n: number;
}

interface Packing {
	readonly pack: (...values: unknown[]) => Values;
	readonly unpack: (values: Values, first: number, last: number) => unknown;
}

// roblox-ts declares neither function.
const packing = table as unknown as Packing;

export const packValues = packing.pack;

/** Returns every value. Make it a call's last argument, but not a Roblox function's, where roblox-ts keeps only one. */
export function unpackValues(values: Values): unknown {
	return packing.unpack(values, 1, values.n);
}

import { readNumber, readOptional, readOptions, readPositive } from "../../common/readConfig";

export interface Rate {
	readonly perSecond: number;
	/** How many may come at once. */
	readonly burst: number;
}

export function readRate(value: unknown, path: string): Rate {
	const options = readOptions(value, path, ["perSecond", "burst"]);
	const perSecond = readPositive(options.perSecond, `${path}.perSecond`);
	return {
		perSecond,
		burst: readOptional(options, path, "burst", readNumber, 1) ?? math.max(1, math.ceil(perSecond)),
	};
}

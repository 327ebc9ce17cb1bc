import { readBoolean, readOptional } from "../../common/readConfig";
import { datatypeNode } from "../datatypeNode";
import type { Kind } from "../Node";

export interface NumberRangeOptions {
	/** False admits infinite ends, though never NaN. Default: true. */
	readonly finite?: boolean;
}

export const numberRangeKind: Kind = {
	keys: ["finite"],
	read: (options, path) => {
		const finite = readOptional(options, path, "finite", readBoolean) ?? true;
		return datatypeNode("NumberRange", ({ Min, Max }) => {
			if (!(Min <= Max)) return `expected a range from low to high, got ${Min} to ${Max}.`;
			return finite && (Min + Max) * 0 !== 0 ? `expected a finite range, got ${Min} to ${Max}.` : undefined;
		});
	},
};

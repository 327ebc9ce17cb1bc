import { readBoolean, readOptional } from "../../common/readConfig";
import { lengthProblem, Lengths, readLengths } from "../limits";
import { spend } from "../meter";
import type { Kind, Node } from "../Node";

export interface StringOptions {
	/** The fewest bytes. Default: 0. */
	readonly min?: number;
	/** The most bytes. Default: 65,535. */
	readonly max?: number;
	/** False admits bytes that are not valid UTF-8. Default: true. */
	readonly utf8?: boolean;
}

export interface StringNode extends Node, Lengths {
	readonly isText: boolean;
}

export const stringKind: Kind = {
	keys: ["min", "max", "utf8"],
	read: (options, path): StringNode => {
		const lengths = readLengths(options, path);
		const isText = readOptional(options, path, "utf8", readBoolean) ?? true;
		const findProblem = (text: string): string | undefined => {
			const problem = lengthProblem(text.size(), lengths, "byte");
			if (problem !== undefined || !isText) return problem;
			const [, invalidAt] = utf8.len(text);
			return invalidAt === undefined ? undefined : `is not valid UTF-8 at byte ${invalidAt}.`;
		};
		return {
			kind: "string",
			...lengths,
			isText,
			visit: (value, walk) => {
				if (typeIs(value, "string")) {
					spend(8 + value.size() / 2);
					const problem = findProblem(value);
					if (problem !== undefined) walk.report(problem, value);
				} else {
					walk.expected("a string", value);
				}
				return value;
			},
		};
	},
};

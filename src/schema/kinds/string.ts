import { describe } from "../../common/describe";
import { fail } from "../../common/fail";
import { childPath } from "../../common/path";
import { readBoolean, readOptional } from "../../common/readConfig";
import { lengthProblem, Lengths, MAX_BYTES, readLengths } from "../limits";
import { spend } from "../meter";
import type { Kind, Node } from "../Node";
import { TYPE_FIELD_HINT } from "./struct";

export interface StringOptions {
	/** The fewest bytes, or characters. Default: 0. */
	readonly min?: number;
	/** The most bytes, or characters. Default: 65,535. */
	readonly max?: number;
	/** What `min` and `max` count. A character is a code point, as for `utf8.len`. Default: "bytes". */
	readonly count?: "bytes" | "characters";
	/** False admits bytes that are not valid UTF-8. Default: true. */
	readonly utf8?: boolean;
}

/** Its own `min` and `max` are always in bytes. */
export interface StringNode extends Node, Lengths {
	readonly isText: boolean;
	/** The bounds in characters, if it has any. */
	readonly characters?: Lengths;
	/** The lengths in bytes at which text is within bounds whatever its characters, so that none need counting. */
	readonly sure: Lengths;
}

const MAX_CHARACTER_BYTES = 4;

export const stringKind: Kind = {
	keys: ["min", "max", "count", "utf8"],
	read: (options, path): StringNode => {
		const lengths = readLengths(options, path);
		const isText = readOptional(options, path, "utf8", readBoolean) ?? true;
		const { count = "bytes" } = options;
		if (count !== "bytes" && count !== "characters") {
			fail(
				childPath(path, "count"),
				`expected "bytes" or "characters", got ${describe(count)}. ${TYPE_FIELD_HINT}`,
			);
		}
		const characters = count === "characters" ? lengths : undefined;
		if (characters && !isText)
			fail(childPath(path, "count"), 'only UTF-8 has characters. Remove "utf8" or "count".');
		const findProblem = (text: string): string | undefined => {
			const problem = characters ? undefined : lengthProblem(text.size(), lengths, "byte");
			if (problem !== undefined || !isText) return problem;
			const [found, invalidAt] = utf8.len(text);
			if (invalidAt !== undefined) return `is not valid UTF-8 at byte ${invalidAt}.`;
			return characters && lengthProblem(found as number, characters, "character");
		};
		const { min, max } = lengths;
		return {
			kind: "string",
			min,
			max: characters ? math.min(max * MAX_CHARACTER_BYTES, MAX_BYTES) : max,
			characters,
			sure: characters ? { min: math.max((min - 1) * MAX_CHARACTER_BYTES + 1, 0), max } : lengths,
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

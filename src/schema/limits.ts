import { Options, readInteger, readOptional } from "../common/readConfig";

/** The most levels that a schema, or a value, may nest. */
export const MAX_DEPTH = 64;

export const TOO_DEEP = `is nested more than ${MAX_DEPTH} levels deep, or contains itself.`;

/** The most entries that a value may gain by holding the same tables in several places. */
export const MAX_REPEATS = 500_000;

export const TOO_REPETITIVE = `shared tables and holes stand for more than ${MAX_REPEATS} entries. Send each table once, with an id.`;

/** The size of the largest buffer, in bytes. No `max` can raise a length past it. */
export const MAX_BYTES = 2 ** 30;

const DEFAULT_MAX_LENGTH = 65535;

/** The lengths that a string or a container may have, both included. */
export interface Lengths {
	readonly min: number;
	readonly max: number;
}

export function readLengths(options: Options, path: string): Lengths {
	const max = readOptional(options, path, "max", readInteger, 0, MAX_BYTES) ?? DEFAULT_MAX_LENGTH;
	return { min: readOptional(options, path, "min", readInteger, 0, max) ?? 0, max };
}

/** What is wrong with a length, if anything. `unit` is what it counts, in the singular. */
export function lengthProblem(length: number, { min, max }: Lengths, unit: string): string | undefined {
	if (length >= min && length <= max) return undefined;
	const amount = `${length} ${unit}${length === 1 ? "" : "s"}`;
	if (length < min) return `${amount} is under the minimum of ${min}.`;
	return `${amount} is over the limit of ${max}. Shorten it, or raise "max" in the schema.`;
}

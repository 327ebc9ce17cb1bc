import { describe } from "../../common/describe";
import { readEach } from "../../common/readConfig";

/** One step or a list of them, as a list. */
export function readSteps<T extends defined>(
	value: unknown,
	path: string,
	readStep: (step: unknown, path: string) => T,
): T[] {
	const isList = typeIs(value, "table") && !typeIs(next(value)[0], "string");
	return isList ? readEach(value, path, readStep) : [readStep(value, path)];
}

/** The problem to report when the function under `option` throws. Runs none of the error's own code. */
export function describeThrow(option: string, thrown: unknown): string {
	return `its "${option}" threw: ${typeIs(thrown, "string") ? thrown : describe(thrown)}`;
}

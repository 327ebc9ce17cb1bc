import { describe } from "../../common/describe";
import { childPath } from "../../common/path";
import { Options, readFunction, readString } from "../../common/readConfig";
import type { Modifier } from "../Node";
import { describeThrow, readSteps } from "./callbacks";
import { readWording } from "./message";
import { Outcome, stage } from "./Staged";
import { matches, State } from "./text/automaton";
import { compilePattern } from "./text/compilePattern";
import { compileTemplate } from "./text/compileTemplate";
import { requireType } from "./typeHolds";

type Test = (value: unknown) => string | undefined;

function readTextTests(
	options: Options,
	path: string,
	rule: "template" | "pattern",
	compileText: (source: string, path: string) => State,
): Test[] {
	if (options[rule] === undefined) return [];
	requireType(options.type, "string", childPath(path, rule));
	const word = readWording(options, path, rule);
	return readSteps(options[rule], childPath(path, rule), (source, stepPath): Test => {
		const start = compileText(readString(source, stepPath), stepPath);
		return (value) => {
			if (typeIs(value, "string") && matches(start, value)) return undefined;
			return word(value, `expected a match for the ${rule} ${describe(source)}, got ${describe(value)}.`);
		};
	});
}

function readCustomTests(options: Options, path: string): Test[] {
	if (options.check === undefined) return [];
	const word = readWording(options, path, "check");
	return readSteps(options.check, childPath(path, "check"), (step, stepPath): Test => {
		const check: (value: unknown) => unknown = readFunction(step, stepPath);
		return (value) => {
			const [ok, verdict] = pcall(check, value);
			if (!ok) return word(value, describeThrow("check", verdict));
			if (verdict === undefined || verdict === true) return undefined;
			if (typeIs(verdict, "string")) return word(value, verdict);
			if (verdict === false) return word(value, `${describe(value)} does not pass its "check".`);
			return `its "check" returned ${describe(verdict)}. Return nothing, a boolean or a message.`;
		};
	});
}

/** Templates and patterns, then custom checks, which see only a value that everything before them accepts. */
export const checkModifier: Modifier = {
	keys: ["template", "pattern", "check"],
	read: (options, path, scope, readInner) => {
		const inner = readInner(scope);
		const groups = [
			[
				...readTextTests(options, path, "template", compileTemplate),
				...readTextTests(options, path, "pattern", compilePattern),
			],
			readCustomTests(options, path),
		];
		const tests = [...groups[0], ...groups[1]];
		const inspect: Test = (value) => {
			for (const test of tests) {
				const problem = test(value);
				if (problem !== undefined) return problem;
			}
			return undefined;
		};
		const receive = (value: unknown): Outcome => $tuple(value, inspect(value));

		const staged = stage(inner, { inspect, receive }, (given, walk) => {
			const before = walk.issues.size();
			const parsed = inner.visit(given, walk);
			const value = walk.parsing ? parsed : given;
			for (const group of groups) {
				if (walk.issues.size() > before) break;
				for (const test of group) {
					const problem = test(value);
					if (problem !== undefined) walk.report(problem, value);
				}
			}
			return parsed;
		});
		// Where the type itself takes nil, the tests judge that too, or leaving a value out would get past them.
		return { ...staged, acceptsNil: false };
	},
};

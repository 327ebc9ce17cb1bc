import { fail } from "../../../common/fail";
import { readChoice } from "../../../common/readConfig";
import { bytesOf, either, MATCH, one, oneOrMore, State, zeroOrMore } from "./automaton";

function literal(text: string, rest: State): State {
	for (const at of $range(text.size(), 1, -1)) rest = one(new Set([text.byte(at)[0]]), rest);
	return rest;
}

function signedDigits(signs: string, rest: State): State {
	const digits = oneOrMore(bytesOf("%d"), rest);
	return either(one(bytesOf(signs), digits), digits);
}

const PLACEHOLDERS: Record<string, (rest: State) => State> = {
	int: (rest) => signedDigits("%-", rest),
	number: (rest) => {
		const exponent = either(one(bytesOf("[eE]"), signedDigits("[+-]", rest)), rest);
		return signedDigits("%-", either(literal(".", oneOrMore(bytesOf("%d"), exponent)), exponent));
	},
	boolean: (rest) => either(literal("true", rest), literal("false", rest)),
	string: (rest) => zeroOrMore(bytesOf("."), rest),
};

/** An automaton that accepts the strings that `template` describes, whole. */
export function compileTemplate(template: string, path: string): State {
	const [open] = template.find("${", 1, true);
	if (open === undefined) return literal(template, MATCH);
	const [close] = template.find("}", open, true);
	if (close === undefined) fail(path, 'a "${" is never closed.');
	const name = readChoice(template.sub(open + 2, close - 1), path, "placeholder", [
		"int",
		"number",
		"boolean",
		"string",
	]);
	return literal(template.sub(1, open - 1), PLACEHOLDERS[name](compileTemplate(template.sub(close + 1), path)));
}

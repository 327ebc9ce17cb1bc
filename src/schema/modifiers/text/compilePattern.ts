import { fail } from "../../../common/fail";
import { bytesOf, either, MATCH, one, oneOrMore, State, zeroOrMore } from "./automaton";

type Link = (rest: State) => State;

/** The last position of the one-byte item that starts at `at`. */
function findItemEnd(pattern: string, at: number, path: string): number {
	const char = pattern.sub(at, at);
	if (char === "%")
		return at < pattern.size() ? at + 1 : fail(path, 'ends with "%". Write "%%" for the sign itself.');
	if (char !== "[") return at;
	let last = pattern.sub(at + 1, at + 1) === "^" ? at + 2 : at + 1;
	// The first member of a set may be "]".
	do {
		if (last > pattern.size()) fail(path, `the "[" at byte ${at} is never closed.`);
		last += pattern.sub(last, last) === "%" ? 2 : 1;
	} while (pattern.sub(last, last) !== "]");
	return last;
}

function repeated(item: string, quantifier: string | undefined): Link {
	const bytes = bytesOf(item);
	if (quantifier === undefined) return (rest) => one(bytes, rest);
	if (quantifier === "?") return (rest) => either(one(bytes, rest), rest);
	return (rest) => (quantifier === "+" ? oneOrMore(bytes, rest) : zeroOrMore(bytes, rest));
}

/** An automaton that accepts the strings in which `string.find` would find `pattern`. */
export function compilePattern(pattern: string, path: string): State {
	const isAnchored = pattern.sub(1, 1) === "^";
	const links = isAnchored ? [] : [repeated(".", "*")];
	let endsAnchored = false;
	let open = 0;
	let at = isAnchored ? 2 : 1;
	while (at <= pattern.size()) {
		const [char, pair] = [pattern.sub(at, at), pattern.sub(at, at + 1)];
		if (char === "(" || char === ")") {
			open += char === "(" ? 1 : -1;
			if (open < 0) fail(path, `the ")" at byte ${at} closes nothing.`);
			at += 1;
		} else if (pair === "$") {
			endsAnchored = true;
			at += 1;
		} else if (pair.find("^%%[b%d]")[0] !== undefined) {
			fail(path, `"${pair}" cannot be matched in linear time. Use a "check" function.`);
		} else if (pair === "%f") {
			if (pattern.sub(at + 2, at + 2) !== "[") fail(path, `the "%f" at byte ${at} needs a set after it.`);
			const last = findItemEnd(pattern, at + 2, path);
			const frontier = bytesOf(pattern.sub(at + 2, last));
			links.push((rest) => ({ frontier, exits: [rest] }));
			at = last + 1;
		} else {
			const last = findItemEnd(pattern, at, path);
			const quantifier = pattern.match("^[*+?-]", last + 1)[0] as string | undefined;
			links.push(repeated(pattern.sub(at, last), quantifier));
			at = last + (quantifier === undefined ? 1 : 2);
		}
	}
	if (open > 0) fail(path, 'a "(" is never closed.');
	if (!endsAnchored) links.push(repeated(".", "*"));

	let start = MATCH;
	while (!links.isEmpty()) start = links.pop()!(start);
	return start;
}

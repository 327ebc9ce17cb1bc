import { describe } from "../../common/describe";
import { fail } from "../../common/fail";

const DEEPEST = 24;
const LONGEST_STRING = 200;
/** Text counts too, which keeps the largest save far under a DataStore's 4 MB. */
const BYTES_A_VALUE = 16;

/** How many more values a save may hold. */
export interface Budget {
	left: number;
}

function checkText(text: string, path: string, budget: Budget): void {
	budget.left -= text.size().idiv(BYTES_A_VALUE);
	if (text.size() > LONGEST_STRING) fail(path, `holds a string of over ${LONGEST_STRING} bytes.`);
	if (utf8.len(text)[0] === undefined || text.find("%c")[0] !== undefined)
		fail(path, "holds a string that is not plain text.");
}

/** A copy of a value that JSON can hold, within the limits of a save. Throws on any other, without reading it all. */
export function copyPlain(value: unknown, path: string, budget: Budget, depth = 0): unknown {
	budget.left -= 1;
	if (budget.left < 0) fail(path, "the save is too large.");
	if (typeIs(value, "string")) checkText(value, path, budget);
	if (typeIs(value, "string") || typeIs(value, "boolean") || (typeIs(value, "number") && value * 0 === 0))
		return value;
	if (!typeIs(value, "table") || getmetatable(value) !== undefined) {
		fail(path, `holds ${describe(value)}, which a DataStore cannot keep.`);
	}
	if (depth === DEEPEST) fail(path, `is nested more than ${DEEPEST} deep, or holds itself.`);

	const copy = new Map<unknown, unknown>();
	let [names, items] = [0, 0];
	for (const [key, item] of value as Map<unknown, unknown>) {
		if (typeIs(key, "string")) {
			checkText(key, path, budget);
			names += 1;
		} else {
			items += 1;
		}
		copy.set(key, copyPlain(item, path, budget, depth + 1));
	}
	for (const index of $range(1, items)) {
		if (names > 0 || !copy.has(index)) fail(path, "holds a table that is neither a list nor a record.");
	}
	return copy;
}

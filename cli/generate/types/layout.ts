/** Characters. A longer type is broken into lines. */
const SHORT = 80;

const indent = (text: string) => text.replace(/^/gm, "\t");
const isShort = (line: string) => line.length <= SHORT && !line.includes("\n");

/** Members between braces, one a line. */
export function block(members: readonly string[], separator: string): string {
	return members.length === 0 ? "{}" : `{\n${members.map((member) => `${indent(member)}${separator}\n`).join("")}}`;
}

/** As `block`, but on one line if that is short. */
export function braces(members: readonly string[], separator: string): string {
	const line = `{ ${members.join(`${separator} `)} }`;
	return members.length > 0 && isShort(line) ? line : block(members, separator);
}

/** A union with no member twice. */
export function union(members: readonly string[]): string {
	const distinct = [...new Set(members)];
	const line = distinct.join(" | ");
	if (isShort(line)) return line || "never";
	return distinct.map((member, index) => (index === 0 ? member : indent(`| ${member}`))).join("\n");
}

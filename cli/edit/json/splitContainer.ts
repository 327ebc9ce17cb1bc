import type { Node } from "jsonc-parser";

/** An item of a list or a property of an object, with the space and comments that move and go with it. */
export interface Entry {
	node: Node;
	/** The white space that parts it from what came before. */
	space: string;
	/** The comments above it, up to its first character. */
	above: string;
	beforeComma: string;
	/** What follows it on its line, after the comma if it has one. */
	beside: string;
}

/** The text between a pair of brackets, cut into pieces that join to the same text. */
export interface Container {
	/** What shares a line with the opening bracket. */
	head: string;
	entries: Entry[];
	trailingComma: boolean;
	/** What stands between the last entry's line and the closing bracket. */
	tail: string;
}

/** The tokens that can stand between two entries. */
const GAP_TOKEN = /\/\/[^\r\n]*|\/\*[^]*?\*\/|\r\n|[^\S\r\n]+|[^]/g;

function splitGap(gap: string, isLast: boolean) {
	const tokens: string[] = gap.match(GAP_TOKEN) ?? [];
	const comma = tokens.indexOf(",");
	const after = tokens.slice(comma + 1);
	let lineEnd = after.findIndex((token) => /^[\r\n]/.test(token));
	// Within one line, a comment describes the entry after it, if there is one.
	if (lineEnd < 0) lineEnd = isLast ? after.map((token) => token[0]).lastIndexOf("/") + 1 : 0;
	return {
		hasComma: comma >= 0,
		beforeComma: tokens.slice(0, Math.max(comma, 0)).join(""),
		sameLine: after.slice(0, lineEnd).join(""),
		rest: after.slice(lineEnd).join(""),
	};
}

/** Cuts up the object or list that `node` marks in `text`. */
export function splitContainer(text: string, node: Node): Container {
	const children = node.children ?? [];
	const gapBefore = (index: number) => {
		const start = index === 0 ? node.offset + 1 : children[index - 1].offset + children[index - 1].length;
		const isLast = index === children.length;
		return splitGap(text.slice(start, isLast ? node.offset + node.length - 1 : children[index].offset), isLast);
	};

	let gap = gapBefore(0);
	const head = gap.sameLine;
	const entries = children.map((child, index) => {
		const above = gap.rest.trimStart();
		const space = gap.rest.slice(0, gap.rest.length - above.length);
		gap = gapBefore(index + 1);
		return { node: child, space, above, beforeComma: gap.beforeComma, beside: gap.sameLine };
	});
	return { head, entries, trailingComma: gap.hasComma, tail: gap.rest };
}

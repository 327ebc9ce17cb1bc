import { isRecord } from "../../isRecord";

/** How a file is laid out, for the text that is added to it. */
export interface Layout {
	newline: string;
	/** One level of indentation. */
	step: string;
}

/** The longest object or list that stays on one line, in characters. */
const MAX_INLINE = 72;

/** The line ending and the indentation that a text uses first. Without any, they are LF and a tab. */
export function detectLayout(text: string): Layout {
	return { newline: /\r\n|\r|\n/.exec(text)?.[0] ?? "\n", step: /^[ \t]+(?=["[{])/m.exec(text)?.[0] ?? "\t" };
}

function printEntries(value: object, print: (child: unknown) => string): string[] {
	if (Array.isArray(value)) return value.map(print);
	return Object.entries(value).map(([name, child]) => `${JSON.stringify(name)}: ${print(child)}`);
}

/** A value as JSON on one line. */
export function printInline(value: unknown): string {
	if (typeof value !== "object" || value === null) return JSON.stringify(value);
	const inside = printEntries(value, printInline).join(", ");
	if (Array.isArray(value)) return `[${inside}]`;
	return inside === "" ? "{}" : `{ ${inside} }`;
}

/** A value as JSON, for a line that begins with `indent`. Long values and objects of objects take several lines. */
export function printValue(value: unknown, indent: string, layout: Layout): string {
	const inline = printInline(value);
	if (typeof value !== "object" || value === null) return inline;
	if (inline.length <= MAX_INLINE && !(isRecord(value) && Object.values(value).some(isRecord))) return inline;

	const inner = indent + layout.step;
	const lines = printEntries(value, (child) => printValue(child, inner, layout));
	const inside = lines.map((line) => layout.newline + inner + line).join(",");
	return inline[0] + inside + layout.newline + indent + inline.at(-1);
}

import { getNodeValue, parseTree, type Node, type ParseError } from "jsonc-parser";
import { isRecord } from "../../isRecord";
import { canonical } from "./canonical";
import { commentsIn } from "./comments";
import { matchItems, matchProperties } from "./matchEntries";
import { detectLayout, printInline, printValue, type Layout } from "./printValue";
import { splitContainer, type Entry } from "./splitContainer";

interface Source extends Layout {
	text: string;
}

/** An entry of the new text: an old one that is kept or edited, or a new one. */
interface Slot {
	old?: Entry;
	name?: string;
	value: unknown;
}

/** An object or list on one line is spread over several when an edit takes it past this many characters. */
const MAX_GROWTH = 100;
const LINE_BREAK = /[\r\n]/;

function parse(text: string): Node | undefined {
	const errors: ParseError[] = [];
	const root = parseTree(text, errors, { allowTrailingComma: true });
	return errors.length === 0 ? root : undefined;
}

function indentAt(text: string, offset: number): string {
	let start = offset;
	while (start > 0 && !LINE_BREAK.test(text[start - 1])) start--;
	return /^[ \t]*/.exec(text.slice(start, offset))?.[0] ?? "";
}

function itemSlots(entries: Entry[], items: unknown[]): Slot[] {
	const before = entries.map((entry): unknown => getNodeValue(entry.node));
	return matchItems(before, items).map((old, index) => ({
		old: old === undefined ? undefined : entries[old],
		value: items[index],
	}));
}

/** Old properties stay in the file's order, and a new one follows the property that it follows in `record`. */
function propertySlots(entries: Entry[], record: Record<string, unknown>): Slot[] {
	const before = entries.map((entry) => entry.node.children?.map(getNodeValue) as [string, unknown]);
	const after = Object.entries(record);
	const runs: Slot[][] = [[], ...entries.map(() => [])];
	let run = runs[0];
	matchProperties(before, after).forEach((old, index) => {
		if (old !== undefined) run = runs[old + 1];
		run.push({ old: old === undefined ? undefined : entries[old], name: after[index][0], value: after[index][1] });
	});
	return runs.flat();
}

function rewriteEntry(source: Source, node: Node, { name, value }: Slot): string {
	if (node.type !== "property" || !node.children) return rewrite(source, node, value);
	const [key, child] = node.children;
	const keyEnd = key.offset + key.length;
	const keyText = key.value === name ? source.text.slice(key.offset, keyEnd) : JSON.stringify(name);
	return keyText + source.text.slice(keyEnd, child.offset) + rewrite(source, child, value);
}

function rewriteContainer(source: Source, node: Node, value: unknown[] | Record<string, unknown>): string {
	const { text, newline } = source;
	const { head, entries, trailingComma, tail } = splitContainer(text, node);
	const slots = Array.isArray(value) ? itemSlots(entries, value) : propertySlots(entries, value);
	const [open, close] = Array.isArray(value) ? "[]" : "{}";
	const outer = indentAt(text, node.offset);
	if ((slots.length === 0 || entries.length === 0) && (head + tail).trim() === "") {
		return printValue(value, outer, source);
	}

	const firstSpace = entries[0]?.space ?? newline + outer + source.step;
	const usualSpace = entries.length > 1 ? entries[entries.length - 1].space : firstSpace || " ";
	const ownLines = LINE_BREAK.test(usualSpace);
	const indent = ownLines ? indentAt(usualSpace, usualSpace.length) : outer + source.step;
	const newSpace = ownLines ? newline + indent : usualSpace;

	// A line comment would swallow whatever came to follow it on its line.
	const spaceAfter = (line: string, space: string, indentation: string) =>
		commentsIn(line).at(-1)?.startsWith("//") && !/^[\r\n]/.test(space)
			? newline + indentation + space.trimStart()
			: space;

	let result = open + head;
	let lineEnd = head;
	slots.forEach((slot, index) => {
		const { old } = slot;
		const space = index === 0 ? firstSpace : old && old !== entries[0] ? old.space : newSpace;
		result += spaceAfter(lineEnd, space, indent);
		const hasComma = trailingComma || index < slots.length - 1;
		if (old) {
			result += old.above + rewriteEntry(source, old.node, slot);
			if (hasComma || old.beforeComma.trim() !== "") result += old.beforeComma;
		} else {
			if (slot.name !== undefined) result += `${JSON.stringify(slot.name)}: `;
			result += ownLines ? printValue(slot.value, indent, source) : printInline(slot.value);
		}
		lineEnd = old?.beside ?? "";
		result += (hasComma ? "," : "") + lineEnd;
	});
	return result + spaceAfter(lineEnd, tail, outer) + close;
}

function rewrite(source: Source, node: Node, value: unknown): string {
	const { text } = source;
	const old = text.slice(node.offset, node.offset + node.length);
	if (canonical(getNodeValue(node)) === canonical(value)) return old;
	if ((node.type === "array" && Array.isArray(value)) || (node.type === "object" && isRecord(value))) {
		const edited = rewriteContainer(source, node, value);
		// Only text that printing would give again is printed anew, so no comment or spelling is lost.
		const outgrown =
			old.length <= MAX_GROWTH && edited.length > MAX_GROWTH && old === printInline(getNodeValue(node));
		return outgrown ? printValue(JSON.parse(edited), indentAt(text, node.offset), source) : edited;
	}
	return printValue(value, indentAt(text, node.offset), source);
}

/**
 * Changes a JSON text, which may have comments and trailing commas, so that it holds `value`. What is equal keeps its
 * text. A comment follows its entry through a rename or a move, and goes when the entry is removed.
 */
export function editJson(text: string, value: unknown): string {
	const root = parse(text);
	if (!root) throw new Error("The text to edit is not JSON.");
	const rewritten = rewrite({ text, ...detectLayout(text) }, root, value);
	const edited = text.slice(0, root.offset) + rewritten + text.slice(root.offset + root.length);

	const reread = parse(edited);
	if (!reread || canonical(getNodeValue(reread)) !== canonical(value)) {
		throw new Error("The edited text does not read back as the config. This is a bug in Keywire.");
	}
	return edited;
}

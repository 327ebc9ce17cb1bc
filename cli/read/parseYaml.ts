import { type Alias, isAlias, isMap, isScalar, isSeq, LineCounter, type Node, parseDocument, type Scalar } from "yaml";
import { Refusal } from "../Refusal";
import { DEEPEST, MOST_VALUES } from "./limits";

const TOO_DEEP = `this is nested more than ${DEEPEST} deep`;
const PROBLEMS: Record<string, string> = {
	MULTIPLE_DOCS: "a second document starts here, and Rojo reads files of one",
	RESOURCE_EXHAUSTION: TOO_DEEP,
};

const WORDS = new Map(Object.entries({ true: true, false: false, null: null, "~": null, "": null }));
const NUMBER = /^(?:0x[\da-fA-F]+|0o[0-7]+|[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)$/;
const NOT_FINITE = /^(?:[-+]?\.(?:inf|Inf|INF)|\.(?:nan|NaN|NAN))$/;

/** Rojo knows fewer spellings than YAML does: `True`, `Null` and `yes` are text. */
function readScalar({ value, type, tag }: Scalar): unknown {
	const text = typeof value === "string" ? value : "";
	if (type !== "PLAIN" || (tag !== undefined && !/^tag:yaml.org,2002:(bool|int|float|null)$/.test(tag))) return text;
	if (WORDS.has(text)) return WORDS.get(text);
	return NUMBER.test(text) || NOT_FINITE.test(text) ? Number(text) : text;
}

/** Reads YAML as Rojo does: one document, no key twice, and aliases but no merging. */
export function parseYaml(text: string, file: string): unknown {
	const lineCounter = new LineCounter();
	const document = parseDocument(text.replace(/\r\n?/g, "\n"), {
		schema: "failsafe",
		resolveKnownTags: false,
		// The library's own search for a repeated key takes quadratic time.
		uniqueKeys: false,
		prettyErrors: false,
		lineCounter,
	});
	const anchors = new Map<string, unknown>();
	/** How many values each anchor stands for, and how deep they nest. */
	const extents = new Map<string, { size: number; height: number }>();
	let count = 0;
	let deepest = 0;

	function refuse(offset: number | undefined, problem: string): never {
		const { line, col } = lineCounter.linePos(offset ?? 0);
		throw new Refusal(`${file}:${line}:${col}: ${problem}.`);
	}

	function spend(node: Node, size: number, depth: number): void {
		count += size;
		deepest = Math.max(deepest, depth);
		if (depth > DEEPEST) refuse(node.range?.[0], TOO_DEEP);
		if (count > MOST_VALUES) refuse(node.range?.[0], `the config has more than ${MOST_VALUES} values by here`);
	}

	function follow(alias: Alias, depth: number): unknown {
		const extent = extents.get(alias.source);
		if (!extent) refuse(alias.range?.[0], `no value with the anchor &${alias.source} ends before this alias`);
		spend(alias, extent.size, depth + extent.height);
		return structuredClone(anchors.get(alias.source));
	}

	function build(node: Node, depth: number): unknown {
		if (isSeq<Node>(node)) return node.items.map((item) => read(item, depth + 1));
		if (!isMap<Node, Node | null>(node)) {
			const value = isScalar(node) ? readScalar(node) : null;
			if (typeof value !== "number" || Number.isFinite(value)) return value;
			refuse(node.range?.[0], "the command takes only finite numbers. Leave this out, or give a large one");
		}
		const entries = new Map<string, unknown>();
		for (const { key, value } of node.items) {
			const name = read(key, depth);
			const offset = (key ?? node).range?.[0];
			if (typeof name !== "string") refuse(offset, "this key is not text. Put it in quotes");
			if (name === "<<") refuse(offset, 'Rojo does not merge with "<<". Write the keys out');
			if (entries.has(name)) refuse(offset, `${JSON.stringify(name)} is given twice, which Rojo refuses`);
			entries.set(name, read(value, depth + 1));
		}
		return Object.fromEntries(entries);
	}

	function read(node: Node | null, depth: number): unknown {
		if (node === null) return null;
		if (isAlias(node)) return follow(node, depth);
		const before = { count, deepest };
		deepest = 0;
		spend(node, 1, depth);
		const value = build(node, depth);
		if (node.anchor) {
			anchors.set(node.anchor, value);
			extents.set(node.anchor, { size: count - before.count, height: deepest - depth });
		}
		deepest = Math.max(deepest, before.deepest);
		return value;
	}

	for (const { pos, code, message } of document.errors) {
		refuse(pos[0], PROBLEMS[code] ?? message[0].toLowerCase() + message.slice(1));
	}
	return read(document.contents, 0);
}

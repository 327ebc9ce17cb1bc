import { sortedKeys } from "../../common/sortedKeys";
import type { ArrayNode } from "../../schema/kinds/array";
import type { InstanceNode } from "../../schema/kinds/instance";
import type { LiteralNode } from "../../schema/kinds/literal";
import type { NumberNode } from "../../schema/kinds/number";
import type { StringNode } from "../../schema/kinds/string";
import type { StructNode } from "../../schema/kinds/struct";
import type { OptionalNode } from "../../schema/modifiers/optional";
import type { Node } from "../../schema/Node";
import { compile } from "../compile";
import { costOf, LIGHT_BRANCH } from "../work/costs";

/**
 * All that `keywire build` knows of a schema, as plain data. Its text is therefore all that a generated coder has
 * assumed. cli/luau/generate/Shape.luau says what each kind holds.
 */
export type Shape = { readonly kind: string; readonly [fact: string]: unknown };

// These keep a generated function inside Luau's limits, and a value with no list inside the scratch buffer.
const MOST_NODES = 400;
const MOST_DEPTH = 8;
const MOST_COLUMNS = 16;

const NUMBERS = new Set(["u8", "u16", "u32", "i8", "i16", "i32", "f32", "f64"]);

function leafOf(node: Node): Shape | undefined {
	const { kind } = node;
	if (NUMBERS.has(kind)) return { kind, min: (node as NumberNode).min, max: (node as NumberNode).max };
	if (kind === "Vector3" || kind === "Vector2") return { kind };
	if (kind === "boolean") return { kind: "literal", values: [false, true] };
	if (kind === "Instance") return { kind, class: (node as InstanceNode).className };
	if (kind === "string") return { kind, min: (node as StringNode).sure.min, max: (node as StringNode).sure.max };
	const { values } = node as LiteralNode;
	if (kind === "literal" && values.size() <= 256) return { kind, values };
}

function structOf({ fields, isArgs }: StructNode, shapeOf: (node: Node) => Shape | undefined): Shape | undefined {
	const shapes = fields.mapFiltered(({ node }) => shapeOf(node));
	if (shapes.size() === fields.size()) return { kind: "struct", keys: fields.map(({ key }) => key), shapes, isArgs };
}

/** A list of scalars, or of structs of scalars. The runtime is faster on a list of booleans, which it takes by the byte. */
function arrayOf({ item, min, max }: ArrayNode): Shape | undefined {
	const isStruct = item.kind === "struct";
	if (item.kind === "boolean" || (isStruct && (item as StructNode).fields.size() > MOST_COLUMNS)) return undefined;
	const shape = isStruct ? structOf(item as StructNode, leafOf) : leafOf(item);
	const bits = shape === undefined ? 0 : compile(item, false).minBits;
	const { column, each } = costOf(item);
	if (bits > 0) return { kind: "array", item: shape, min, max, bits, work: column, each };
}

/** Nothing for a schema that has any part which is left to the runtime. */
export function shapeOf(root: Node): Shape | undefined {
	let nodes = 0;
	const visit = (node: Node, depth: number): Shape | undefined => {
		nodes += 1;
		if (nodes > MOST_NODES || depth > MOST_DEPTH) return undefined;
		if (node.kind === "struct") return structOf(node as StructNode, (field) => visit(field, depth + 1));
		if (node.kind === "array") return arrayOf(node as ArrayNode);
		if (node.kind !== "optional") return leafOf(node);
		const inner = visit((node as OptionalNode).inner, depth + 1);
		const { alone } = costOf((node as OptionalNode).inner);
		return inner && { kind: "optional", inner, work: alone <= LIGHT_BRANCH ? 0 : alone };
	};
	return visit(root, 0);
}

/** The same text for the same facts, and never for others. */
export function textOf(facts: unknown): string {
	if (typeIs(facts, "string")) return "%q".format(facts);
	if (typeIs(facts, "number")) return "%.17g".format(facts);
	if (!typeIs(facts, "table")) return tostring(facts);
	if (!(facts as defined[]).isEmpty()) return `[${(facts as defined[]).map(textOf).join(",")}]`;
	const named = facts as Shape;
	return `{${sortedKeys(named)
		.map((key) => `${key}=${textOf(named[key])}`)
		.join(",")}}`;
}

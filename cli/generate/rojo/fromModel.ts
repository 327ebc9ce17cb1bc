import { isRecord } from "../../isRecord";
import { Refusal } from "../../Refusal";
import type { Keys, Skipped, TreeNode } from "./Tree";

type Fields = Record<string, unknown>;

const NODE_KEYS = ["className", "name", "properties", "attributes", "children", "id", "$schema"];
const EXPLICIT_TYPES = "Bool Content ContentId Float32 Float64 Int32 Int64 String Vector2 Vector3".split(" ");
/** The items of each class's `Type`, by value. */
const TYPE_ITEMS = new Map([
	["InputAction", ["Bool", "Direction1D", "Direction2D", "Direction3D", "ViewportPosition"]],
	["InputBinding", ["Automatic", "Scriptable"]],
]);
const BUTTON_PROPERTIES = ["UIButton", "UIModifier"];
const POINTER_PREFIX = "Rojo_Target_";

function readFields(value: unknown, path: string): Fields {
	if (isRecord(value)) return value;
	if (value === undefined || (Array.isArray(value) && value.length === 0)) return {};
	throw new Refusal(`${path}: expected an object.`);
}

/** A node's fields. Rojo also takes each with a capital. */
function readNodeFields(value: unknown, path: string): Fields {
	const entries = Object.entries(readFields(value, path)).map(
		([key, field]) => [key.charAt(0).toLowerCase() + key.slice(1), field] as const,
	);
	const fields = Object.fromEntries(entries);
	if (typeof fields.className !== "string")
		throw new Refusal(`${path}: expected a "className". Import reads a Rojo .model.json.`);
	const stray = entries.find(([key]) => !NODE_KEYS.includes(key))?.[0];
	if (stray !== undefined)
		throw new Refusal(`${path}: unknown key ${JSON.stringify(stray)}. Expected one of ${NODE_KEYS.join(", ")}.`);
	return fields;
}

/** Gives 0.2 for 0.20000000298023224, which is how a 32-bit float may have been written out. */
function shorten(value: unknown): unknown {
	if (Array.isArray(value)) return value.map(shorten);
	if (typeof value !== "number" || Number.isInteger(value)) return value;
	const short = Number(value.toPrecision(7));
	return Math.fround(short) === value ? short : value;
}

/** The value of an implicit or an explicit form. */
function readValue(value: unknown): unknown {
	const [only, other] = isRecord(value) ? Object.entries(value) : [];
	if (only === undefined || other !== undefined) return shorten(value);
	if (only[0] === "Content" && only[1] === "None") return "";
	return only[0] === "Enum" || EXPLICIT_TYPES.includes(only[0]) ? shorten(only[1]) : value;
}

/** A Rojo JSON model as a tree, and what could not be put in it. Throws, with the place, on what is no such model. */
export function fromModel(model: unknown, rootName: string, keys: Keys): { tree: TreeNode; skipped: Skipped[] } {
	const skipped: Skipped[] = [];

	function readProperty(className: string, name: string, given: unknown): unknown {
		const value = readValue(given);
		if (typeof value !== "number") return value;
		if (name === "Type") return TYPE_ITEMS.get(className)?.[value] ?? value;
		if (!keys.properties.includes(name)) return value;
		return keys.codes.find((code) => code.value === value)?.name ?? String(value);
	}

	function readNode(fields: Fields, name: string, path: string): TreeNode | undefined {
		const className = fields.className as string;
		const { Attributes, ...given } = readFields(fields.properties, `${path}.properties`);
		const listed = readFields(Attributes, `${path}.Attributes`);
		const attributes = {
			...(isRecord(listed.Attributes) ? listed.Attributes : listed),
			...readFields(fields.attributes, `${path}.attributes`),
		};
		for (const property of BUTTON_PROPERTIES) {
			const value = given[property];
			const isReference = isRecord(value) && !("String" in value);
			if (isReference) delete given[property];
			const isUnset = !isReference || typeof value.Ref !== "string" || /^0*$/.test(value.Ref);
			if (isUnset && !(POINTER_PREFIX + property in attributes)) continue;
			if (property === "UIButton" && "TouchButtonPath" in attributes) continue;
			const lost = property === "UIButton" ? "it" : "the binding";
			const reason = `A reference does not give its GuiButton's path, so ${lost} is left out.`;
			skipped.push({ path: `${path}.${property}`, reason });
			if (property === "UIModifier") return undefined;
		}

		const children = fields.children ?? [];
		if (!Array.isArray(children)) throw new Refusal(`${path}.children: expected a list.`);
		const convert = (source: Fields, read: (key: string, value: unknown) => unknown) =>
			Object.fromEntries(Object.entries(source).map(([key, value]) => [key, read(key, value)]));
		return {
			className,
			name,
			properties: convert(given, (key, value) => readProperty(className, key, value)),
			attributes: convert(attributes, (_, value) => readValue(value)),
			children: children.flatMap((value, index) => {
				const place = `${path}.children[${index + 1}]`;
				const child = readNodeFields(value, place);
				const childName = child.name ?? child.className;
				if (typeof childName !== "string") throw new Refusal(`${place}.name: expected a string.`);
				return readNode(child, childName, `${path}.${childName}`) ?? [];
			}),
		};
	}

	const root = readNode(readNodeFields(model, rootName), rootName, rootName);
	return {
		tree: root ?? { className: "Folder", name: rootName, properties: {}, attributes: {}, children: [] },
		skipped,
	};
}

import { childPath } from "../../common/path";
import { readEach, readNumber, readOptional, readString } from "../../common/readConfig";
import { sortedKeys } from "../../common/sortedKeys";
import type { Control } from "../controls/Control";
import type { ActionType } from "../types/events";
import type { CheckedNode } from "./readNode";
import { BUTTON_PATH, Skip } from "./Tree";
import {
	BINDING_DEFAULTS,
	BINDING_PROPERTIES,
	controlOfKey,
	DIRECTIONS_OF,
	drives,
	KEY_PROPERTIES,
	MODIFIER_PROPERTIES,
	TYPE_NAMES,
} from "./vocabulary";

type Data = Record<string, unknown>;

const UNMATCHED = ["ClampMagnitudeToOne", "DisplayName", "DisplayImage", "PointerIndex"] as const;

/** A GuiButton as a binding names it: a full name loses everything up to PlayerGui or StarterGui. */
export function buttonTarget(value: unknown): unknown {
	if (!typeIs(value, "string")) return value;
	const names = value.split(".");
	const start = names.findIndex((name) => name === "PlayerGui" || name === "StarterGui");
	return value === "" ? undefined : names.filter((_, index) => index > start).join(".");
}

function readKeys(node: CheckedNode, skip: Skip): Map<string, Control> | undefined {
	const keys = new Map<string, Control>();
	for (const property of KEY_PROPERTIES) {
		const key = readOptional(node.properties, node.path, property, readString);
		if (key === undefined || key === "None" || key === "Unknown") continue;
		const control = controlOfKey.get(key);
		if (control !== undefined) {
			keys.set(property, control);
			continue;
		}
		skip(childPath(node.path, property), `Keywire has no input for the KeyCode ${key}, so this is left out.`);
		if (MODIFIER_PROPERTIES.includes(property)) return undefined;
	}
	// InputPro gives a mouse button no KeyCode, and keeps it in the binding's name.
	const [mouseButton] = node.name.match("^Keyboard_(Mouse%a+Button)$");
	const named = controlOfKey.get((mouseButton as string | undefined) ?? "");
	if (named !== undefined && !keys.has("KeyCode")) keys.set("KeyCode", named);
	return keys;
}

function readShape({ properties, path }: CheckedNode, actionType: ActionType): Data {
	const numberOf = (name: "PressedThreshold" | "ReleasedThreshold" | "Scale") =>
		readOptional(properties, path, name, readNumber) ?? BINDING_DEFAULTS[name];
	if (actionType === "position") return {};
	if (actionType === "button") {
		const [pressed, released] = [numberOf("PressedThreshold"), numberOf("ReleasedThreshold")];
		if (pressed === BINDING_DEFAULTS.PressedThreshold && released === BINDING_DEFAULTS.ReleasedThreshold) return {};
		return { pressedThreshold: pressed, releasedThreshold: math.min(released, pressed) };
	}
	const scale = numberOf("Scale");
	const vector = actionType === "axis2d" ? "Vector2Scale" : "Vector3Scale";
	const each = actionType === "axis1d" ? [] : readOptional(properties, path, vector, readEach<number>, readNumber);
	if (each?.some((factor) => factor !== 1)) return { scale: each.map((factor) => factor * scale) };
	return { scale: scale === 1 ? undefined : scale };
}

/** The ways to write `input` after the modifiers, which may go down in either order but before it. */
function afterModifiers(modifiers: ReadonlyArray<Control | Data>, input: Control | Data): Data {
	const isKey = (member: Control | Data): member is Control => member.name !== undefined;
	const written = (member: Control | Data): defined => (isKey(member) ? member.name : member);
	if (modifiers.isEmpty()) return isKey(input) ? { key: input.name } : input;
	const chord = [...modifiers, input].map(written);
	if (modifiers.every((member) => member.modifier === true) && input.modifier !== true) return { chord };
	if (modifiers.size() === 1) return { chord, ordered: true };
	return { any: [chord, [chord[1], chord[0], chord[2]]].map((order) => ({ chord: order, ordered: true })) };
}

function shortest(binding: Data): defined {
	return binding.key !== undefined && sortedKeys(binding).size() === 1 ? (binding.key as string) : binding;
}

/** The bindings that one InputBinding stands for: its key, its directions and its GuiButton. */
export function readInputBinding(node: CheckedNode, actionType: ActionType, skip: Skip): defined[] {
	const { properties, path } = node;
	if (properties.Type === "Scriptable") {
		skip(path, "A Scriptable binding names no input. Drive the action with input:emit.");
		return [];
	}
	for (const name of sortedKeys(properties)) {
		const lost = UNMATCHED.some((other) => other === name && properties[name] !== BINDING_DEFAULTS[other]);
		if (lost || !BINDING_PROPERTIES.includes(name))
			skip(childPath(path, name), `Keywire has no ${name}. The binding is kept without it.`);
	}
	const keys = readKeys(node, skip);
	if (keys === undefined) return [];
	const modifiers: Array<Control | Data> = MODIFIER_PROPERTIES.mapFiltered((name) => keys.get(name));
	if (properties.UIModifier !== undefined) modifiers.push({ button: buttonTarget(properties.UIModifier) });
	if (modifiers.size() > 2) {
		skip(path, "Keywire cannot take three modifiers in any order, so this is left out.");
		return [];
	}

	const bindings = new Array<Data>();
	const ignore = (property: string, what: string) =>
		skip(
			childPath(path, property),
			`${what} does not drive a ${TYPE_NAMES[actionType]} action, so it is left out.`,
		);
	const key = keys.get("KeyCode");
	if (key !== undefined && drives(key, actionType)) {
		const binding = afterModifiers(modifiers, key);
		const curve = readOptional(properties, path, "ResponseCurve", readNumber);
		if (curve !== 1 && key.kind === "ranged" && actionType === "axis2d") binding.curve = curve;
		bindings.push(binding);
	} else if (key !== undefined) {
		ignore("KeyCode", `${key.name} as a KeyCode`);
	}

	const axis: Data = {};
	for (const [property] of DIRECTIONS_OF.axis3d) {
		const control = keys.get(property);
		if (control === undefined) continue;
		const direction = DIRECTIONS_OF[actionType].find(([name]) => name === property)?.[1];
		if (direction === undefined || control.width !== "button") ignore(property, `${control.name} as ${property}`);
		else axis[direction] = shortest(afterModifiers(modifiers, control));
	}
	if (!sortedKeys(axis).isEmpty()) bindings.push(axis);

	const button = buttonTarget(properties.UIButton ?? node.attributes[BUTTON_PATH]);
	if (button !== undefined && actionType === "button") bindings.push(afterModifiers(modifiers, { button }));
	else if (button !== undefined) ignore("UIButton", "A GuiButton");

	const shape = readShape(node, actionType);
	return bindings.map((binding) => shortest({ ...binding, ...shape }));
}

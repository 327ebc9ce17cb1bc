import { isNetworkConfig } from "../../cli/read/isNetworkConfig";

export type Json = string | number | boolean | null | Json[] | JsonObject;
export interface JsonObject {
	[key: string]: Json | undefined;
}

export type Device = "KBM" | "Gamepad" | "Touch";

export const DEVICES: ReadonlyArray<{ id: Device; title: string }> = [
	{ id: "KBM", title: "Keyboard and mouse" },
	{ id: "Gamepad", title: "Gamepad" },
	{ id: "Touch", title: "Touch" },
];

export const ACTION_TYPES: Record<string, string> = {
	button: "Button",
	axis1d: "1D axis",
	axis2d: "2D axis",
	axis3d: "3D axis",
	position: "Position",
};

export function isObject(value: Json | undefined): value is JsonObject {
	return typeof value === "object" && value !== null && !Array.isArray(value);
}

// The file can hold anything, so every part of it is read through one of these.
export const asObject = (value: Json | undefined): JsonObject => (isObject(value) ? value : {});
export const asList = (value: Json | undefined): Json[] => (Array.isArray(value) ? value : []);
export const asText = (value: Json | undefined): string => (typeof value === "string" ? value : "");

/** An own entry, so that an action called "constructor" is not found on the prototype. */
export const entryOf = (object: JsonObject, key: string) => (Object.hasOwn(object, key) ? object[key] : undefined);

export const contextsOf = (input: JsonObject) => asList(input.contexts).map(asObject);
export const optionsOf = (input: JsonObject, action: string) => asObject(entryOf(asObject(input.actions), action));
export const priorityOf = (context: JsonObject) => (typeof context.priority === "number" ? context.priority : 0);

export function actionNames(input: JsonObject): string[] {
	const bound = contextsOf(input).flatMap((context) => Object.keys(asObject(context.bindings)));
	return [...new Set([...bound, ...Object.keys(asObject(input.actions))])];
}

/** Actions by their `order`. Those with none go last, and stay as they are. */
export function inOrder(input: JsonObject, actions: readonly string[]): string[] {
	const orderOf = (action: string) => {
		const { order } = optionsOf(input, action);
		return typeof order === "number" ? order : Number.MAX_SAFE_INTEGER;
	};
	return [...actions].sort((a, b) => orderOf(a) - orderOf(b));
}

/** Whether a file is a network config, which keeps its input config under `input`. */
export const isNetwork = (file: JsonObject) => isNetworkConfig(Object.keys(file));
export const inputOf = (file: JsonObject) => (isNetwork(file) ? asObject(file.input) : file);
export const withInput = (file: JsonObject, input: JsonObject) => (isNetwork(file) ? { ...file, input } : input);

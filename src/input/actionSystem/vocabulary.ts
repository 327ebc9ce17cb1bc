import { sortedKeys } from "../../common/sortedKeys";
import { controls } from "../controls/catalog";
import type { Control } from "../controls/Control";
import { nameOfValue } from "../controls/keyCodes";
import type { AxisDirection } from "../types/config";
import type { ActionType } from "../types/events";

/** The `Enum.InputActionType` of each type of action. */
export const TYPE_NAMES = {
	button: "Bool",
	axis1d: "Direction1D",
	axis2d: "Direction2D",
	axis3d: "Direction3D",
	position: "ViewportPosition",
} as const;

type Directions = ReadonlyArray<readonly [property: string, direction: AxisDirection]>;

const PLANE: Directions = [
	["Up", "up"],
	["Down", "down"],
	["Left", "left"],
	["Right", "right"],
];

/** The direction properties that each type of action reads. */
export const DIRECTIONS_OF: Record<ActionType, Directions> = {
	button: [],
	axis1d: [
		["Up", "positive"],
		["Down", "negative"],
	],
	axis2d: PLANE,
	axis3d: [...PLANE, ["Forward", "forward"], ["Backward", "backward"]],
	position: [],
};

export const MODIFIER_PROPERTIES = ["PrimaryModifier", "SecondaryModifier"];
export const KEY_PROPERTIES = ["KeyCode", ...DIRECTIONS_OF.axis3d.map(([name]) => name), ...MODIFIER_PROPERTIES];

/** Roblox's defaults for the properties of an InputBinding that are not keys. */
export const BINDING_DEFAULTS = {
	Type: "Automatic",
	PressedThreshold: 0.5,
	ReleasedThreshold: 0.2,
	ResponseCurve: 1,
	Scale: 1,
	ClampMagnitudeToOne: true,
	DisplayName: "",
	DisplayImage: "",
	PointerIndex: 0,
};

export const BINDING_PROPERTIES = [
	...KEY_PROPERTIES,
	...sortedKeys(BINDING_DEFAULTS),
	"Vector2Scale",
	"Vector3Scale",
	"UIButton",
	"UIModifier",
];

// KeyCode.TouchPinch is the change in a pinch, where Keywire's TouchPinch is its total.
const RENAMED = new Map([
	["MouseLeftButton", "MouseButton1"],
	["MouseRightButton", "MouseButton2"],
	["MouseMiddleButton", "MouseButton3"],
	["TouchPinch", "TouchPinchDelta"],
]);
/** The values below this one are UserInputTypes. */
const FIRST_KEY_CODE = 8;

/** The control of each KeyCode that has one. `Touch` is the older name of `TouchPosition`. */
export const controlOfKey = new Map<string, Control>([["Touch", controls.get("TouchPosition")!]]);
/** The KeyCode of each control that has one. */
export const keyOfControl = new Map<Control, string>();

for (const [value, key] of nameOfValue) {
	if (value < FIRST_KEY_CODE) continue;
	const control = controls.get(RENAMED.get(key) ?? key)!;
	controlOfKey.set(key, control);
	keyOfControl.set(control, key);
}

/** Whether a control, as a binding's `KeyCode`, drives an action of this type. */
export function drives(control: Control, actionType: ActionType): boolean {
	return control.width === actionType || (control.width === "button" && actionType === "axis1d");
}

import type { ActionType, Device } from "../types/events";
import type { Control } from "./Control";
import { keyboardNames, padNames } from "./keyCodes";

const RESERVED = ["Escape", "ButtonStart", "F9", "F11", "F12", "Print"];
const SUNK_BY_DEFAULT = ["ButtonA", "Thumbstick1"];
const MODIFIERS = ["Shift", "Control", "Alt", "Meta", "Super"];

export const DIRECTIONS = {
	Up: { x: 0, y: 1 },
	Down: { x: 0, y: -1 },
	Left: { x: -1, y: 0 },
	Right: { x: 1, y: 0 },
};

const all = new Map<string, Control>();

function define(name: string, device: Device, kind: Control["kind"], width: ActionType): Control {
	const [sided] = name.gsub("^Left", "")[0].gsub("^Right", "");
	const control: Control = {
		name,
		device,
		kind,
		width,
		modifier: MODIFIERS.includes(sided),
		reserved: RESERVED.includes(name),
		sunkByDefault: SUNK_BY_DEFAULT.includes(name),
		analog: kind === "tracked",
	};
	all.set(name, control);
	return control;
}

function defineDirection(base: Control, suffix: string, direction: Control["direction"]): void {
	const name = base.name + suffix;
	all.set(name, { ...base, name, width: "button", base, direction });
}

function defineStick(name: string, device: Device): void {
	const stick = define(name, device, "ranged", "axis2d");
	for (const [suffix, direction] of pairs(DIRECTIONS)) defineDirection(stick, suffix, direction);
}

for (const name of keyboardNames) define(name, "KBM", "button", "button");
for (const name of ["MouseButton1", "MouseButton2", "MouseButton3"]) define(name, "KBM", "button", "button");
define("MousePosition", "KBM", "tracked", "position");
define("MouseDelta", "KBM", "delta", "axis2d");
const wheel = define("MouseWheel", "KBM", "delta", "axis1d");
defineDirection(wheel, "Up", { x: 1, y: 0 });
defineDirection(wheel, "Down", { x: -1, y: 0 });

for (const name of ["ButtonL2", "ButtonR2"]) define(name, "Gamepad", "ranged", "button");
for (const name of ["Thumbstick1", "Thumbstick2"]) defineStick(name, "Gamepad");
for (const name of padNames) {
	if (!all.has(name)) define(name, "Gamepad", "button", "button");
}

for (const name of ["Touch", "TouchTap", "TouchLongPress", "TouchSwipe"]) define(name, "Touch", "button", "button");
define("TouchJump", "Touch", "button", "button");
defineStick("TouchThumbstick", "Touch");
define("TouchPosition", "Touch", "tracked", "position");
define("TouchDelta", "Touch", "delta", "axis2d");
for (const name of ["TouchPan", "TouchPinch", "TouchRotate"]) {
	const width = name === "TouchPan" ? "axis2d" : "axis1d";
	define(name, "Touch", "tracked", width);
	define(`${name}Delta`, "Touch", "delta", width);
}

/** Every control with a fixed name, by that name. */
export const controls: ReadonlyMap<string, Control> = all;

/** The control of a name that is known to be canonical. */
export function controlNamed(name: string): Control {
	return all.get(name)!;
}

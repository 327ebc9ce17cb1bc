import { fail } from "../../common/fail";
import { childPath } from "../../common/path";
import { Options, readBoolean, readChoice, readEach, readOptional, readOptions } from "../../common/readConfig";
import { readInput } from "../controls/readInput";
import type { Device } from "../types/events";
import { readGesture } from "./forms/gesture";
import { checkDistinct, groupSpec, readMembers } from "./forms/groups";
import { keySpec } from "./forms/key";
import { readBinding } from "./readBinding";
import type { Spec } from "./Spec";
import { wider } from "./widths";

export const DEVICES: ReadonlyArray<Device> = ["KBM", "Gamepad", "Touch"];

const KEYS: Record<Device, string[]> = {
	KBM: ["device", "keys", "mouseButtons", "axis1D", "axis2D"],
	Gamepad: ["device", "buttons", "axis1D", "axis2D"],
	Touch: ["device", "gestures", "showTouchButton", "showTouchStick", "virtualButtonKey"],
};

/** The ScreenGui under PlayerGui that holds what `showTouchButton` and `showTouchStick` ask for. */
export const TOUCH_BUTTON_GUI = "KeywireTouchButtons";

/** Ends the name of a drawn stick, so that an action can have both a button and a stick. */
const STICK_SUFFIX = " Stick";

export function readDevice(value: unknown, path: string): Device {
	return readChoice(value, path, "device", DEVICES);
}

function readKey(value: unknown, path: string): Spec {
	return keySpec(readInput(value, path), path);
}

function readChord(value: unknown, path: string): Spec {
	const keys = readMembers(value, path, readKey);
	return keys.size() === 1 ? keys[0] : checkDistinct(groupSpec("chord", keys, path));
}

function readAxis(value: unknown, path: string): Spec {
	const spec = readKey(value, path);
	return { ...spec, width: wider(spec.width, "axis1d") };
}

function readGestureName(value: unknown, path: string): Spec {
	return readBinding({ gesture: readGesture(value, path) }, path);
}

/** The bindings that one of input-bus's device tables stands for. */
export function readDeviceTable(value: Options, path: string, action: string): Spec[] {
	const device = readDevice(value.device, childPath(path, "device"));
	const source = readOptions(value, path, KEYS[device]);
	const specs = new Array<Spec>();
	const addEach = (key: string, read: (item: unknown, path: string) => Spec): void => {
		for (const spec of readOptional(source, path, key, readEach<Spec>, read) ?? []) specs.push(spec);
	};
	addEach("keys", readChord);
	addEach("mouseButtons", readKey);
	addEach("buttons", readKey);
	addEach("gestures", readGestureName);
	for (const key of ["axis1D", "axis2D"]) {
		if (source[key] !== undefined) specs.push(readAxis(source[key], childPath(path, key)));
	}
	// The button starts the action itself, so the key that it stands in for only has to be a real one.
	readOptional(source, path, "virtualButtonKey", readInput);
	const drawn = `${TOUCH_BUTTON_GUI}.${action.gsub("%.", "_")[0]}`;
	if (readOptional(source, path, "showTouchButton", readBoolean) === true)
		specs.push(readBinding({ button: drawn }, path));
	if (readOptional(source, path, "showTouchStick", readBoolean) === true)
		specs.push(readBinding({ stick: drawn + STICK_SUFFIX }, path));
	for (const spec of specs) {
		const stray = spec.controls.find((control) => control.device !== device);
		if (stray !== undefined) fail(spec.path, `${stray.name} is a ${stray.device} input, in a table for ${device}.`);
	}
	return specs;
}

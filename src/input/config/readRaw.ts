import { fail } from "../../common/fail";
import { childPath } from "../../common/path";
import {
	Options,
	readBoolean,
	readChoice,
	readEach,
	readInteger,
	readNamed,
	readNumber,
	readOptional,
	readOptions,
} from "../../common/readConfig";
import { GUI_ROLES } from "../controls/guiControl";
import { readInput } from "../controls/readInput";
import type { Raw } from "../types/raw";
import { readPad } from "./bindingOptions";
import { readFingers, readGesture, readSwipeDirection } from "./forms/gesture";
import { readGuiTarget } from "./forms/gui";

const DETAILS = ["kind", "processed", "ui", "captured", "pad", "finger", "position"];
const KINDS = ["down", "up", "move", "gesture", "blur", "focus", "disconnect"] as const;
const STATES = ["begin", "change", "end", "cancel"] as const;

const KEYS: Record<Raw["kind"], string[]> = {
	down: [...DETAILS, "input", "button"],
	up: [...DETAILS, "input", "button", "stick", "drag", "cancelled"],
	move: [...DETAILS, "input", "stick", "drag", "x", "y"],
	gesture: [...DETAILS, "gesture", "state", "x", "y", "direction", "fingers"],
	blur: ["kind"],
	focus: ["kind"],
	disconnect: ["kind", "pad"],
};

function readPoint(value: unknown, path: string): [number, number] {
	const point = readEach(value, path, readNumber);
	if (point.size() !== 2) fail(path, `expected x and y, got ${point.size()} numbers.`);
	return point as [number, number];
}

function readControlName(source: Options, kind: Raw["kind"], path: string): string {
	// A name for either side, such as "Ctrl", presses the left one.
	const { name, controls } = readInput(source.input, path);
	const control = controls[0];
	if (controls.size() > 2) fail(path, `${name} is a whole device. Name one of its inputs.`);
	if (control.base !== undefined) fail(path, `${name} is one direction of ${control.base.name}. Move that instead.`);
	if (kind === "move" && control.kind === "button") fail(path, `${name} cannot move. Use "down" and "up".`);
	if (kind === "down" && control.width !== "button") fail(path, `${name} cannot go down. Use "move".`);
	return control.name;
}

/** A checked copy of a raw event. */
export function readRaw(value: unknown, path: string): Raw {
	const kind = readChoice(readNamed(value, path).kind, childPath(path, "kind"), "kind", KINDS);
	const source = readOptions(value, path, KEYS[kind]);
	const [role, other] = GUI_ROLES.filter((key) => source[key] !== undefined);
	if (other !== undefined || (role !== undefined && role !== "button" && source.input !== undefined))
		fail(path, `has both "${role}" and "${other ?? "input"}". Feed them as two events.`);
	const namesInput = (kind === "move" || kind === "down" || kind === "up") && role === undefined;
	const gesture = kind === "gesture" ? readGesture(source.gesture, childPath(path, "gesture")) : undefined;
	const lasts = gesture !== undefined && gesture !== "Tap" && gesture !== "Swipe";
	return {
		kind,
		input: namesInput ? readControlName(source, kind, childPath(path, "input")) : undefined,
		button: readOptional(source, path, "button", readGuiTarget, "button") as Raw["button"],
		stick: readOptional(source, path, "stick", readGuiTarget, "stick"),
		drag: readOptional(source, path, "drag", readGuiTarget, "drag"),
		gesture,
		state: lasts ? readChoice(source.state, childPath(path, "state"), "state", STATES) : undefined,
		x: readOptional(source, path, "x", readNumber),
		y: readOptional(source, path, "y", readNumber),
		direction: readOptional(source, path, "direction", readSwipeDirection),
		fingers: readOptional(source, path, "fingers", readFingers),
		processed: readOptional(source, path, "processed", readBoolean),
		cancelled: readOptional(source, path, "cancelled", readBoolean),
		ui: readOptional(source, path, "ui", readBoolean),
		captured: readOptional(source, path, "captured", readBoolean),
		pad: readOptional(source, path, "pad", readPad),
		finger: readOptional(source, path, "finger", readInteger),
		position: readOptional(source, path, "position", readPoint),
	};
}

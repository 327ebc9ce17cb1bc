import { fail } from "../../../common/fail";
import { childPath } from "../../../common/path";
import { readBoolean, readChoice, readInteger, readOptional } from "../../../common/readConfig";
import { controlNamed } from "../../controls/catalog";
import type { SwipeDirection } from "../../types/events";
import type { Gesture } from "../../types/raw";
import type { Form } from "./Form";
import { keySpec } from "./key";

const GESTURES: ReadonlyArray<Gesture> = ["Tap", "LongPress", "Swipe", "Pan", "Pinch", "Rotate"];
const SWIPE_DIRECTIONS: ReadonlyArray<SwipeDirection> = ["Up", "Down", "Left", "Right"];
const MOST_FINGERS = 10;

export function readGesture(value: unknown, path: string): Gesture {
	return readChoice(value, path, "gesture", GESTURES);
}

export function readSwipeDirection(value: unknown, path: string): SwipeDirection {
	return readChoice(typeIs(value, "EnumItem") ? value.Name : value, path, "direction", SWIPE_DIRECTIONS);
}

export function readFingers(value: unknown, path: string): number {
	return readInteger(value, path, 1, MOST_FINGERS);
}

export const gestureForm: Form = {
	marks: ["gesture"],
	extras: ["direction", "fingers", "delta"],
	read: (source, path) => {
		const gesture = readGesture(source.gesture, childPath(path, "gesture"));
		const direction = readOptional(source, path, "direction", readSwipeDirection);
		if (direction !== undefined && gesture !== "Swipe") {
			fail(childPath(path, "direction"), `only a Swipe has a direction, and this is a ${gesture}.`);
		}
		let name = `Touch${gesture}`;
		if (readOptional(source, path, "delta", readBoolean) === true) {
			if (!controlNamed(name).analog) fail(childPath(path, "delta"), "only Pan, Pinch and Rotate have a delta.");
			name += "Delta";
		}
		return {
			...keySpec({ name: name + (direction ?? ""), controls: [controlNamed(name)] }, path),
			gesture,
			direction,
			fingers: readOptional(source, path, "fingers", readFingers),
		};
	},
};

//!optimize 2
import * as services from "@rbxts/services";
import { controls } from "../../input/controls/catalog";
import { keyboardNames } from "../../input/controls/keyCodes";
import type { Raw } from "../../input/types/raw";
import { PADS } from "./pads";
import type { Pointers } from "./trackPointers";

type Feed = (raw: Raw) => void;

const KEYS = new Set(keyboardNames);
const MOUSE_BUTTONS = new Set(["MouseButton1", "MouseButton2", "MouseButton3"]);

/** Whether the UI is what a processed pad input went to. Otherwise it was the default controls. */
function uiHasPad(): boolean {
	const { GamepadService, GuiService, UserInputService } = services;
	return (
		GuiService.MenuIsOpen ||
		GamepadService.GamepadCursorEnabled ||
		GuiService.SelectedObject !== undefined ||
		UserInputService.GetFocusedTextBox() !== undefined
	);
}

/**
 * Turns InputBegan, InputChanged and InputEnded into raw events. Every value is copied out at once, since the engine
 * goes on changing an InputObject.
 *
 * @param gotPastUi Whether an input's processed flag is known not to be the UI's doing.
 */
export function connectInputObjects(
	feed: Feed,
	pointers: Pointers,
	gotPastUi: (input: string) => boolean,
): RBXScriptConnection[] {
	function feedPad(kind: "down" | "up" | "move", object: InputObject, flagged: boolean, pad: number): void {
		const input = object.KeyCode.Name;
		const control = controls.get(input);
		// A stick's direction is read from the stick itself.
		if (control === undefined || control.base !== undefined) return;
		const processed = flagged && kind !== "up" && !gotPastUi(input);
		const ui = processed && uiHasPad();
		if (control.kind === "button") {
			if (kind !== "move") feed({ kind, input, processed, ui, pad, object });
		} else if (kind === "up") {
			feed({ kind, input, pad, object });
		} else if (control.width === "axis2d") {
			feed({ kind: "move", input, x: object.Position.X, y: object.Position.Y, processed, ui, pad, object });
		} else {
			// A trigger begins only at a full pull.
			feed({ kind: "move", input, x: kind === "down" ? 1 : object.Position.Z, processed, pad, object });
		}
	}

	function translate(kind: "down" | "up" | "move", object: InputObject, flagged: boolean): void {
		// Each read of an InputObject is a call into the engine, and a key is known by its code alone.
		const key = kind === "move" ? undefined : object.KeyCode.Name;
		if (key !== undefined && KEYS.has(key))
			return feed({ kind, input: key, processed: flagged && kind === "down" && !gotPastUi(key), object });
		const source = object.UserInputType.Name;
		if (source === "MouseMovement") {
			if (kind === "move") pointers.moveMouse(object, flagged);
		} else if (source === "MouseWheel") {
			const processed = flagged && !gotPastUi(source);
			if (kind === "move") feed({ kind, input: source, x: object.Position.Z, processed, object });
		} else if (source === "Touch") {
			pointers.touch(kind, object, flagged);
		} else if (MOUSE_BUTTONS.has(source)) {
			const processed = flagged && kind === "down" && !gotPastUi(source);
			if (kind !== "move")
				feed({ kind, input: source, position: [object.Position.X, object.Position.Y], processed, object });
		} else if (PADS.has(source)) {
			feedPad(kind, object, flagged, PADS.get(source)!);
		}
	}

	const { GamepadService, UserInputService } = services;
	// A stick that was already pushed would go on moving its action, as well as the cursor.
	function yieldToCursor(): void {
		if (!GamepadService.GamepadCursorEnabled) return;
		for (const { Name } of UserInputService.GetConnectedGamepads())
			feed({ kind: "up", input: "Thumbstick1", pad: PADS.get(Name), cancelled: true });
	}

	return [
		GamepadService.GetPropertyChangedSignal("GamepadCursorEnabled").Connect(yieldToCursor),
		UserInputService.InputBegan.Connect((object, processed) => translate("down", object, processed)),
		UserInputService.InputChanged.Connect((object, processed) => translate("move", object, processed)),
		UserInputService.InputEnded.Connect((object, processed) => translate("up", object, processed)),
	];
}

import * as services from "@rbxts/services";
import type { Control } from "../../input/controls/Control";
import { enumOf } from "./enumOf";

export interface Hider {
	/** Sinks exactly these controls from now on. */
	readonly hide: (controls: ReadonlySet<Control>) => void;
	/** Whether an input was sunk here in this frame. */
	readonly wasHidden: (input: string) => boolean;
	/** Call once a frame, after its input. */
	readonly forget: () => void;
}

/** Touch and the pointer drive the UI too, so they are never hidden. */
function canHide(control: Control): boolean {
	return (
		control.device !== "Touch" &&
		(control.device === "Gamepad" || control.width === "button" || control.name === "MouseWheel")
	);
}

/** Sinks inputs through ContextActionService, above Roblox's default controls. UserInputService cannot sink. */
export function createHider(name: string): Hider {
	const sunk = new Set<string>();
	let bound = "";

	function sink(_: string, state: Enum.UserInputState, object: InputObject): Enum.ContextActionResult {
		const isKey = object.UserInputType.Name === "Keyboard" || object.UserInputType.Name.sub(1, 7) === "Gamepad";
		const input = isKey ? object.KeyCode.Name : object.UserInputType.Name;
		// A release goes on down, so that the character stops if it was walking before its keys were hidden.
		const centred = state.Name === "Change" && isKey && object.Position.Magnitude === 0;
		if ((state.Name !== "Begin" && state.Name !== "Change") || centred) return Enum.ContextActionResult.Pass;
		// While an object is selected the pad belongs to the UI.
		if (services.GuiService.SelectedObject !== undefined && (input === "ButtonA" || input === "Thumbstick1")) {
			return Enum.ContextActionResult.Pass;
		}
		sunk.add(input);
		return Enum.ContextActionResult.Sink;
	}

	return {
		hide: (controls) => {
			const items = [...controls].filter(canHide).mapFiltered(enumOf);
			items.sort((a, b) => a.Name < b.Name);
			const wanted = items.map((item) => item.Name).join(" ");
			if (wanted === bound) return;
			const { ContextActionService } = services;
			if (bound !== "") ContextActionService.UnbindAction(name);
			bound = wanted;
			if (wanted !== "") {
				ContextActionService.BindActionAtPriority(
					name,
					sink,
					false,
					Enum.ContextActionPriority.High.Value,
					...items,
				);
			}
		},
		wasHidden: (input) => sunk.has(input),
		forget: () => sunk.clear(),
	};
}

import * as services from "@rbxts/services";
import type { Control } from "../../input/controls/Control";
import { enumOf } from "./enumOf";

/** Keywire's place in ContextActionService, above Roblox's character and camera controls. */
export interface DefaultControls {
	/** Sinks exactly these controls from now on. UserInputService cannot sink. */
	readonly hide: (controls: ReadonlySet<Control>) => void;
	/** Whether an input got past the UI in this frame, so that its processed flag is Keywire's or the camera's doing. */
	readonly gotPastUi: (input: string) => boolean;
	/** Call once a frame, after its input. */
	readonly forget: () => void;
	readonly destroy: () => void;
}

/** How far each stick can lean before the default controls act on it: the character's, then the camera's. */
const DEAD_ZONES: Record<string, number | undefined> = { Thumbstick1: 0.2, Thumbstick2: 0.1 };

/** What each live handle has seen get past the UI. The topmost sink keeps an input from the rest, so it tells them all. */
const sightings = new Set<Set<string>>();

function notePastUi(input: string): void {
	for (const seen of sightings) seen.add(input);
}

/** Touch and the pointer drive the UI too, so they are never hidden. */
function canHide(control: Control): boolean {
	return control.device !== "Touch" && control.name !== "MouseDelta" && control.name !== "MousePosition";
}

export function connectDefaultControls(name: string): DefaultControls {
	const { ContextActionService, GuiService } = services;
	const cameraName = `${name} camera`;
	const seen = new Set<string>();
	sightings.add(seen);
	let hidden = "";

	function sink(_: string, state: Enum.UserInputState, object: InputObject): Enum.ContextActionResult {
		const isKey = object.UserInputType.Name.sub(1, 5) !== "Mouse";
		const input = isKey ? object.KeyCode.Name : object.UserInputType.Name;
		// While an object is selected the pad belongs to the UI.
		const forUi = GuiService.SelectedObject !== undefined && (input === "ButtonA" || input === "Thumbstick1");
		// A release goes on down, so that the character stops if it was walking before its keys were hidden.
		if (forUi || (state.Name !== "Begin" && state.Name !== "Change")) return Enum.ContextActionResult.Pass;
		notePastUi(input);
		// So does a stick at rest, which is seldom exactly at zero.
		const rests = isKey && state.Name === "Change" && object.Position.Magnitude <= (DEAD_ZONES[input] ?? 0);
		return rests ? Enum.ContextActionResult.Pass : Enum.ContextActionResult.Sink;
	}

	// The camera sinks these four, and a text box takes them too. Only the camera's come through here first.
	ContextActionService.BindActionAtPriority(
		cameraName,
		(_, state, object) => {
			const uiHasIt = GuiService.MenuIsOpen || GuiService.SelectedObject !== undefined;
			if (state.Name === "Begin" && !uiHasIt) seen.add(object.KeyCode.Name);
			return Enum.ContextActionResult.Pass;
		},
		false,
		Enum.ContextActionPriority.Medium.Value + 1,
		Enum.KeyCode.Left,
		Enum.KeyCode.Right,
		Enum.KeyCode.I,
		Enum.KeyCode.O,
	);

	function hide(controls: ReadonlySet<Control>): void {
		const items = [...controls].filter(canHide).mapFiltered(enumOf);
		items.sort((a, b) => a.Name < b.Name);
		const wanted = items.map((item) => item.Name).join(" ");
		if (wanted === hidden) return;
		if (hidden !== "") ContextActionService.UnbindAction(name);
		hidden = wanted;
		if (wanted === "") return;
		ContextActionService.BindActionAtPriority(name, sink, false, Enum.ContextActionPriority.High.Value, ...items);
	}

	return {
		hide,
		gotPastUi: (input) => seen.has(input),
		forget: () => seen.clear(),
		destroy: () => {
			sightings.delete(seen);
			hide(new Set());
			ContextActionService.UnbindAction(cameraName);
		},
	};
}

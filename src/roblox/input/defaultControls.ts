import * as services from "@rbxts/services";
import type { Control } from "../../input/controls/Control";
import { enumOf } from "./enumOf";
import { followPath } from "./followPath";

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

/** What the camera sinks: turning, zooming, recentring in VR, and Shift Lock for a player who has it on. */
const CAMERA_INPUTS = ["Left", "Right", "I", "O", "ButtonR3", "ButtonL3", "LeftShift", "RightShift"];
/** The StringValue, under the Player, with which a game moves Shift Lock to other keys. */
const SHIFT_LOCK_KEYS = ["PlayerScripts", "PlayerModule", "CameraModule", "MouseLockController", "BoundKeys"];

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
	const { ContextActionService, GamepadService, GuiService } = services;
	const cameraName = `${name} camera`;
	const seen = new Set<string>();
	sightings.add(seen);
	let hidden = "";

	function sink(_: string, state: Enum.UserInputState, object: InputObject): Enum.ContextActionResult {
		const isKey = object.UserInputType.Name.sub(1, 5) !== "Mouse";
		const input = isKey ? object.KeyCode.Name : object.UserInputType.Name;
		// While an object is selected or the virtual cursor is on, these two belong to the UI.
		const forUi =
			(input === "ButtonA" || input === "Thumbstick1") &&
			(GuiService.SelectedObject !== undefined || GamepadService.GamepadCursorEnabled);
		// A release goes on down, so that the character stops if it was walking before its keys were hidden.
		if (forUi || (state.Name !== "Begin" && state.Name !== "Change")) return Enum.ContextActionResult.Pass;
		notePastUi(input);
		// So does a stick at rest, which is seldom exactly at zero.
		const rests = isKey && state.Name === "Change" && object.Position.Magnitude <= (DEAD_ZONES[input] ?? 0);
		return rests ? Enum.ContextActionResult.Pass : Enum.ContextActionResult.Sink;
	}

	function look(_: string, state: Enum.UserInputState, object: InputObject): Enum.ContextActionResult {
		const input = object.KeyCode.Name;
		const movesSelection = GuiService.SelectedObject !== undefined && (input === "Left" || input === "Right");
		if (state.Name === "Begin" && !GuiService.MenuIsOpen && !movesSelection) seen.add(input);
		return Enum.ContextActionResult.Pass;
	}

	// The chat marks keys as processed just as the camera does. Only the camera's come through here first.
	function watchCamera(shiftLockKeys: string): void {
		const names = new Set(CAMERA_INPUTS);
		for (const [key] of shiftLockKeys.gmatch("%w+")) names.add(key as string);
		const keys = Enum.KeyCode.GetEnumItems().filter((key) => names.has(key.Name));
		const priority = Enum.ContextActionPriority.Medium.Value + 1;
		ContextActionService.BindActionAtPriority(cameraName, look, false, priority, ...keys);
	}

	const connections = new Array<RBXScriptConnection>();
	watchCamera("");
	followPath(services.Players.LocalPlayer, SHIFT_LOCK_KEYS, connections, (keys) => {
		if (!keys.IsA("StringValue")) return;
		connections.push(keys.GetPropertyChangedSignal("Value").Connect(() => watchCamera(keys.Value)));
		watchCamera(keys.Value);
	});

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
			for (const connection of connections) connection.Disconnect();
			hide(new Set());
			ContextActionService.UnbindAction(cameraName);
		},
	};
}

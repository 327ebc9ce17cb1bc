import * as services from "@rbxts/services";
import { TOUCH_BUTTON_GUI } from "../../input/config/readDeviceTable";
import type { OwnButton } from "../../input/Platform";
import { drawButton } from "./drawButton";
import { layOutButtons } from "./layOutButtons";

// Every handle shares one ScreenGui, so that their buttons keep clear of each other.
const requests = new Array<{ readonly owner: object; buttons: ReadonlyArray<OwnButton> }>();
const drawn = new Map<string, TextButton>();
let gui: ScreenGui | undefined;
let stale = false;

/** Replaces the buttons that `owner` wants on screen, from the next refresh. */
export function showOwnButtons(owner: object, buttons: ReadonlyArray<OwnButton>): void {
	const index = requests.findIndex((request) => request.owner === owner);
	if (index < 0 && buttons.isEmpty()) return;
	if (index < 0) requests.push({ owner, buttons });
	else if (buttons.isEmpty()) requests.remove(index);
	else requests[index].buttons = buttons;
	stale = true;
}

function createGui(playerGui: PlayerGui): ScreenGui {
	const screen = new Instance("ScreenGui");
	screen.Name = TOUCH_BUTTON_GUI;
	screen.ResetOnSpawn = false;
	screen.GetPropertyChangedSignal("AbsoluteSize").Connect(() => (stale = true));
	screen.Parent = playerGui;
	screen.ChildRemoved.Connect(() => (stale = true));
	return screen;
}

function draw(screen: ScreenGui): void {
	const wanted = new Array<OwnButton>();
	const names = new Set<string>();
	for (const { buttons } of requests) {
		for (const button of buttons) {
			if (!names.has(button.name)) wanted.push(button);
			names.add(button.name);
		}
	}
	for (const [name, button] of drawn) {
		if (names.has(name) && button.Parent === screen) continue;
		drawn.delete(name);
		button.Destroy();
	}
	const spots = layOutButtons(wanted.size(), screen.AbsoluteSize);
	wanted.forEach(({ name, label }, index) => {
		const { right, bottom, size } = spots[index];
		const button = drawn.get(name) ?? drawButton(name);
		drawn.set(name, button);
		button.Text = label;
		button.Position = new UDim2(1, -math.ceil(right), 1, -math.ceil(bottom));
		button.Size = UDim2.fromOffset(math.floor(size), math.floor(size));
		button.Parent = screen;
	});
}

/** Brings the screen into line with what is wanted. Costs next to nothing when it already is. */
export function refreshOwnButtons(): void {
	if (gui !== undefined && (requests.isEmpty() || gui.Parent === undefined)) {
		gui.Destroy();
		gui = undefined;
		drawn.clear();
	}
	if (requests.isEmpty() || (gui !== undefined && !stale)) return;
	const playerGui = services.Players.LocalPlayer.FindFirstChildOfClass("PlayerGui");
	if (playerGui === undefined) return;
	stale = false;
	gui ??= createGui(playerGui);
	draw(gui);
}

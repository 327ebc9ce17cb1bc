import * as services from "@rbxts/services";
import { TOUCH_BUTTON_GUI } from "../../input/config/readDeviceTable";
import type { OwnControl } from "../../input/Platform";
import { drawButton } from "./drawButton";
import { drawStick } from "./drawStick";
import { layOutButtons, measuresFor } from "./layOutButtons";

interface Request {
	readonly owner: object;
	readonly controls: ReadonlyArray<OwnControl>;
	readonly besideRobloxStick: boolean;
}

/** The share of the screen's height, from the bottom, in which a finger can take up a stick. */
const STICK_HEIGHT = 2 / 3;

// Every handle shares one ScreenGui, so that their controls keep clear of each other.
const requests = new Array<Request>();
const drawn = new Map<string, GuiObject>();
let gui: ScreenGui | undefined;
let watching: ReadonlyArray<RBXScriptConnection> | undefined;
let stale = false;

/** Replaces what an owner wants on screen, from the next refresh. */
export function showOwnControls(request: Request): void {
	const index = requests.findIndex(({ owner }) => owner === request.owner);
	if (index < 0 && request.controls.isEmpty()) return;
	if (index < 0) requests.push(request);
	else if (request.controls.isEmpty()) requests.remove(index);
	else requests[index] = request;
	stale = true;
}

function createGui(playerGui: PlayerGui): ScreenGui {
	const screen = new Instance("ScreenGui");
	screen.Name = TOUCH_BUTTON_GUI;
	screen.ResetOnSpawn = false;
	screen.Parent = playerGui;
	return screen;
}

function watch(screen: ScreenGui): RBXScriptConnection[] {
	const spoil = () => (stale = true);
	return [screen.GetPropertyChangedSignal("AbsoluteSize").Connect(spoil), screen.ChildRemoved.Connect(spoil)];
}

function ensure(screen: ScreenGui, name: string, create: (name: string) => GuiObject): GuiObject {
	const object = drawn.get(name) ?? create(name);
	drawn.set(name, object);
	object.Parent = screen;
	return object;
}

function placeButtons(screen: ScreenGui, buttons: ReadonlyArray<OwnControl>): void {
	const spots = layOutButtons(buttons.size(), screen.AbsoluteSize);
	buttons.forEach(({ name, label }, index) => {
		const { right, bottom, size } = spots[index];
		const button = ensure(screen, name, drawButton) as TextButton;
		button.Text = label;
		button.Position = new UDim2(1, -math.ceil(right), 1, -math.ceil(bottom));
		button.Size = UDim2.fromOffset(math.floor(size), math.floor(size));
	});
}

/** In equal columns, from the left edge to the jump button's corner. */
function placeSticks(screen: ScreenGui, sticks: ReadonlyArray<OwnControl>): void {
	const first = requests.some((request) => request.besideRobloxStick) ? 1 : 0;
	const share = 1 / math.max(2, first + sticks.size());
	const cut = math.ceil(measuresFor(screen.AbsoluteSize).corner * share);
	sticks.forEach(({ name }, index) => {
		const stick = ensure(screen, name, drawStick);
		stick.Position = new UDim2((first + index) * share, (first + index) * -cut, 1 - STICK_HEIGHT, 0);
		stick.Size = new UDim2(share, -cut, STICK_HEIGHT, 0);
	});
}

function draw(screen: ScreenGui): void {
	const wanted = { button: new Array<OwnControl>(), stick: new Array<OwnControl>() };
	const roles = new Map<string, OwnControl["role"]>();
	for (const { controls } of requests) {
		for (const control of controls) {
			if (roles.has(control.name)) continue;
			roles.set(control.name, control.role);
			wanted[control.role].push(control);
		}
	}
	for (const [name, object] of drawn) {
		if (roles.get(name) === (object.IsA("GuiButton") ? "button" : "stick") && object.Parent === screen) continue;
		drawn.delete(name);
		object.Destroy();
	}
	placeButtons(screen, wanted.button);
	placeSticks(screen, wanted.stick);
}

/** Brings the screen into line with what is wanted. Costs next to nothing when it already is. */
export function refreshOwnControls(): void {
	if (gui !== undefined && (requests.isEmpty() || gui.Parent === undefined)) {
		gui.Destroy();
		gui = undefined;
		watching = undefined;
		drawn.clear();
	}
	// The connections end with the ScreenGui, and with the script of whichever handle made them.
	const isWatched = watching?.[0].Connected === true;
	if (requests.isEmpty() || (isWatched && !stale)) return;
	const playerGui = services.Players.LocalPlayer.FindFirstChildOfClass("PlayerGui");
	if (playerGui === undefined) return;
	stale = false;
	gui ??= createGui(playerGui);
	if (!isWatched) watching = watch(gui);
	draw(gui);
}

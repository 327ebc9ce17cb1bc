import * as services from "@rbxts/services";
import type { Raw } from "../../input/types/raw";
import { followPath } from "./followPath";
import type { Claim, Pointers } from "./trackPointers";

const CONTROL_FRAME = ["PlayerGui", "TouchGui", "TouchControlFrame"];
/** Pixels from where a thumb lands to a full tilt of the dynamic stick. A large screen doubles it. */
const DYNAMIC_REACH = 20;
/** A screen is large once its shorter side is over this. */
const LARGE_SCREEN = 500;

function isUnder(object: InputObject, frame: GuiObject): boolean {
	const [x, y] = [object.Position.X - frame.AbsolutePosition.X, object.Position.Y - frame.AbsolutePosition.Y];
	const isShown = frame.Visible && frame.FindFirstAncestorOfClass("ScreenGui")?.Enabled === true;
	return isShown && x >= 0 && y >= 0 && x <= frame.AbsoluteSize.X && y <= frame.AbsoluteSize.Y;
}

function reachOf(stick: GuiObject): number {
	if (stick.Name === "ThumbstickFrame") return math.max(1, stick.AbsoluteSize.X / 2);
	const screen = (stick.Parent as GuiObject).AbsoluteSize;
	return math.min(screen.X, screen.Y) > LARGE_SCREEN ? DYNAMIC_REACH * 2 : DYNAMIC_REACH;
}

/**
 * Turns the fingers on Roblox's own stick and jump button into TouchThumbstick and TouchJump, and returns its undo. It
 * reads their GuiObjects and not the PlayerModule, which a game may have forked or taken over.
 */
export function connectTouchControls(feed: (raw: Raw) => void, pointers: Pointers): () => void {
	const connections = new Array<RBXScriptConnection>();
	const held = new Map<string, Claim>();
	let dynamicStick: GuiObject | undefined;
	// The classic stick and the button hear a finger just before UserInputService does, unless other UI covers them.
	let landed: { object: InputObject; gui: GuiObject } | undefined;

	function hold(gui: GuiObject, input: string, object: InputObject): Claim {
		const origin = object.Position;
		const reach = input === "TouchThumbstick" ? reachOf(gui) : undefined;
		const ends = [gui.GetPropertyChangedSignal("Visible").Connect(() => lift(true))];
		// As in Roblox's controls, a finger that slides off the button lets go of it.
		if (reach === undefined) ends.push(gui.InputEnded.Connect((ended) => ended === object && lift(false)));

		function forget(): void {
			for (const connection of ends) connection.Disconnect();
			if (held.get(input) === claim) held.delete(input);
		}
		function lift(cancelled: boolean): void {
			if (held.get(input) !== claim) return;
			forget();
			feed({ kind: "up", input, cancelled: cancelled || undefined, object });
		}
		function move(): void {
			if (reach === undefined || held.get(input) !== claim) return;
			const [x, y] = [object.Position.X - origin.X, origin.Y - object.Position.Y];
			const full = math.max(reach, math.sqrt(x * x + y * y));
			feed({ kind: "move", input, x: x / full, y: y / full, object });
		}
		const press = () => feed({ kind: "down", input, position: [origin.X, origin.Y], object });
		const claim: Claim = { begin: reach === undefined ? press : move, move, lift: () => lift(false), forget };
		held.set(input, claim);
		return claim;
	}

	const stopClaiming = pointers.addClaimant((object, processed) => {
		let gui = landed?.object === object ? landed.gui : undefined;
		if (gui === undefined && !processed && dynamicStick && isUnder(object, dynamicStick)) gui = dynamicStick;
		if (gui === undefined || services.GuiService.MenuIsOpen) return undefined;
		const input = gui.Name === "JumpButton" ? "TouchJump" : "TouchThumbstick";
		return held.has(input) ? undefined : hold(gui, input, object);
	});

	function adopt(gui: Instance): void {
		if (!gui.IsA("GuiObject")) return;
		if (gui.Name === "DynamicThumbstickFrame") dynamicStick = gui;
		else if (gui.Name === "ThumbstickFrame" || gui.Name === "JumpButton")
			connections.push(gui.InputBegan.Connect((object) => (landed = { object, gui })));
	}
	followPath(services.Players.LocalPlayer, CONTROL_FRAME, connections, (frame) => {
		connections.push(frame.ChildAdded.Connect(adopt));
		for (const child of frame.GetChildren()) adopt(child);
	});

	return () => {
		stopClaiming();
		for (const connection of connections) connection.Disconnect();
	};
}

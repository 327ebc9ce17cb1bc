import * as services from "@rbxts/services";
import { fail } from "../../common/fail";
import type { Driver, Source } from "../../input/Platform";
import type { Device } from "../../input/types/events";
import { connectGestures } from "./connectGestures";
import { connectInputObjects } from "./connectInputObjects";
import { createHider } from "./createHider";
import { PADS } from "./pads";

const DEVICES: Record<string, Device | undefined> = { Gamepad: "Gamepad", MicroGamepad: "Gamepad", Touch: "Touch" };

/** Raw events from UserInputService, and frames from RunService. */
export function createEngineSource(driver: Driver): Source {
	const { RunService } = services;
	if (!RunService.IsClient()) {
		fail("createInput", 'only a client has input. On the server, pass { source = "manual" } and feed it yourself.');
	}
	const { UserInputService, GuiService, HttpService } = services;
	const origin = os.clock();
	// Unique even between two copies of Keywire, since bindings with one name replace each other.
	const name = `Keywire ${HttpService.GenerateGUID(false)}`;
	const hider = createHider(name);
	const blur = () => driver.feed({ kind: "blur" });

	// Whether the engine ends held input at any of these is not known, so each one interrupts.
	const connections = [
		UserInputService.WindowFocusReleased.Connect(blur),
		UserInputService.TextBoxFocused.Connect(blur),
		GuiService.MenuOpened.Connect(blur),
		UserInputService.GamepadDisconnected.Connect((pad) =>
			driver.feed({ kind: "disconnect", pad: PADS.get(pad.Name) }),
		),
		...connectInputObjects(driver.feed, hider.wasHidden),
		...connectGestures(driver.feed),
	];
	RunService.BindToRenderStep(name, Enum.RenderPriority.First.Value, () => {
		hider.forget();
		driver.frame();
	});

	return {
		clock: () => os.clock() - origin,
		device: DEVICES[UserInputService.PreferredInput.Name] ?? "KBM",
		hide: hider.hide,
		destroy: () => {
			for (const connection of connections) connection.Disconnect();
			RunService.UnbindFromRenderStep(name);
			hider.hide(new Set());
		},
	};
}

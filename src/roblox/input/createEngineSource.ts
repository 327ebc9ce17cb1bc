import * as services from "@rbxts/services";
import { fail } from "../../common/fail";
import type { Driver, Source } from "../../input/Platform";
import { connectButtons } from "../touch/connectButtons";
import { connectGestures } from "./connectGestures";
import { connectInputObjects } from "./connectInputObjects";
import { connectTouchControls } from "./connectTouchControls";
import { connectDefaultControls } from "./defaultControls";
import { PADS } from "./pads";
import { preferredDevice, watchPreferredDevice } from "./preferredDevice";
import { trackPointers } from "./trackPointers";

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
	const defaultControls = connectDefaultControls(name);
	const pointers = trackPointers(driver.feed);
	const disconnectTouchControls = connectTouchControls(driver.feed, pointers);
	const buttons = connectButtons(driver.feed);
	function blur(): void {
		buttons.forget();
		pointers.forget();
		driver.feed({ kind: "blur" });
	}

	// Whether the engine ends held input at any of these is not known, so each one interrupts.
	const connections = [
		RunService.Heartbeat.Connect(driver.endFrame),
		UserInputService.WindowFocusReleased.Connect(blur),
		UserInputService.TextBoxFocused.Connect(blur),
		GuiService.MenuOpened.Connect(blur),
		UserInputService.GamepadDisconnected.Connect((pad) =>
			driver.feed({ kind: "disconnect", pad: PADS.get(pad.Name) }),
		),
		...watchPreferredDevice(driver.prefer),
		...connectInputObjects(driver.feed, pointers, defaultControls.gotPastUi),
		...connectGestures(driver.feed, pointers),
	];
	RunService.BindToRenderStep(name, Enum.RenderPriority.First.Value, () => {
		defaultControls.forget();
		buttons.review();
		driver.frame();
	});

	return {
		clock: () => os.clock() - origin,
		device: preferredDevice(),
		hide: defaultControls.hide,
		buttons,
		destroy: () => {
			for (const connection of connections) connection.Disconnect();
			RunService.UnbindFromRenderStep(name);
			defaultControls.destroy();
			disconnectTouchControls();
			buttons.destroy();
			pointers.forget();
		},
	};
}

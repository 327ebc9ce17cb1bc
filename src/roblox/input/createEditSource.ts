import * as services from "@rbxts/services";
import type { Driver, Source } from "../../input/Platform";
import { connectInputObjects } from "./connectInputObjects";
import { trackPointers } from "./trackPointers";

function ignore(): void {}

/** The viewport's input, for Studio's edit mode. It takes no key from Studio, and makes nothing that could be saved. */
export function createEditSource(driver: Driver): Source {
	const { RunService, UserInputService } = services;
	const origin = os.clock();
	const pointers = trackPointers(driver.feed);
	const connections = [
		...connectInputObjects(driver.feed, pointers, () => false),
		UserInputService.WindowFocusReleased.Connect(() => {
			pointers.forget();
			driver.feed({ kind: "blur" });
		}),
		UserInputService.WindowFocused.Connect(() => driver.feed({ kind: "focus" })),
		RunService.Heartbeat.Connect(() => {
			driver.frame();
			driver.endFrame();
		}),
	];
	return {
		clock: () => os.clock() - origin,
		device: "KBM",
		detached: true,
		hide: ignore,
		holdMouse: ignore,
		guis: { watch: ignore, show: ignore },
		destroy: () => connections.forEach((connection) => connection.Disconnect()),
	};
}

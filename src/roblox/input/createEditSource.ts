import type { Driver, Source } from "../../input/Platform";
import { stepWhileInUse } from "../network/editMode";

function ignore(): void {}

/** Frames and a clock, for Studio's edit mode. It takes no key from Studio, and makes nothing that could be saved. */
export function createEditSource(driver: Driver): Source {
	const origin = os.clock();
	const frames = {
		step(): void {
			driver.frame();
			driver.endFrame();
		},
	};
	// The source alone keeps `frames` from being collected.
	const stepping = { frames, connection: stepWhileInUse(frames) };
	return {
		clock: () => os.clock() - origin,
		device: "KBM",
		detached: true,
		hide: ignore,
		holdMouse: ignore,
		guis: { watch: ignore, show: ignore },
		destroy: () => stepping.connection.Disconnect(),
	};
}

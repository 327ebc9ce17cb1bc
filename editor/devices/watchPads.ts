import type { Feed } from "./raw";

/** In the order of the Gamepad API's standard mapping. */
const BUTTONS =
	"ButtonA ButtonB ButtonX ButtonY ButtonL1 ButtonR1 ButtonL2 ButtonR2 ButtonSelect ButtonStart ButtonL3 ButtonR3 DPadUp DPadDown DPadLeft DPadRight".split(
		" ",
	);
const MOST_PADS = 8;

interface Snapshot {
	readonly buttons: number[];
	readonly axes: number[];
}

function compare(before: Snapshot, now: Snapshot, pad: number, feed: Feed): void {
	BUTTONS.forEach((input, index) => {
		const x = now.buttons[index] ?? 0;
		if (x === (before.buttons[index] ?? 0)) return;
		feed(input.endsWith("2") ? { kind: "move", input, x, pad } : { kind: x > 0 ? "down" : "up", input, pad });
	});
	for (const stick of [0, 1]) {
		const [x = 0, y = 0] = now.axes.slice(stick * 2);
		const [lastX = 0, lastY = 0] = before.axes.slice(stick * 2);
		// Down is positive in a browser, and up in Roblox.
		if (x !== lastX || y !== lastY) feed({ kind: "move", input: `Thumbstick${stick + 1}`, x, y: -y, pad });
	}
}

/** Polls the pads each frame until the returned function is called. What is held at the start is not a press. */
export function watchPads(feed: Feed): () => void {
	const last = new Map<number, Snapshot>();
	let request = 0;
	function poll(isFirst: boolean): void {
		const pads = navigator.getGamepads();
		for (let pad = 1; pad <= MOST_PADS; pad++) {
			const device = pads[pad - 1];
			if (!device) {
				if (last.delete(pad)) feed({ kind: "disconnect", pad });
				continue;
			}
			const now = { buttons: device.buttons.map((button) => button.value), axes: [...device.axes] };
			if (!isFirst) compare(last.get(pad) ?? { buttons: [], axes: [] }, now, pad, feed);
			last.set(pad, now);
		}
		request = requestAnimationFrame(() => poll(false));
	}
	poll(true);
	return () => cancelAnimationFrame(request);
}

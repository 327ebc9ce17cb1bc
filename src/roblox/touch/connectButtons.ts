import type { Buttons } from "../../input/Platform";
import type { Raw } from "../../input/types/raw";
import { refreshOwnButtons, showOwnButtons } from "./ownButtons";
import { Holds, trackHolds, Wire } from "./trackHolds";
import { watchButtons } from "./watchButtons";

export interface ConnectedButtons extends Buttons {
	/** Call once a frame, after its input. */
	readonly review: () => void;
	/** Call at an interruption: a finger's End may never come. */
	readonly forget: () => void;
	readonly destroy: () => void;
}

/** Turns presses of GuiButtons into raw events. Connects nothing until a button is bound. */
export function connectButtons(feed: (raw: Raw) => void): ConnectedButtons {
	const watches = new Map<string | GuiButton, () => void>();
	const owner = {};
	let holds: Holds | undefined;

	function connect(target: string | GuiButton, button: GuiButton): () => void {
		const wire: Wire = { target, button, cut: false };
		const connection = button.InputBegan.Connect((object) => holds?.begin(wire, object));
		// This can run in the middle of a change of contexts, when nothing may be fed. The next review ends its holds.
		return () => {
			wire.cut = true;
			connection.Disconnect();
		};
	}

	function watch(targets: ReadonlySet<string | GuiButton>): void {
		for (const [target, stop] of watches) {
			if (targets.has(target)) continue;
			watches.delete(target);
			stop();
		}
		for (const target of targets) {
			if (watches.has(target)) continue;
			holds ??= trackHolds(feed);
			const stop = watchButtons(target, (button) => connect(target, button));
			watches.set(target, stop);
		}
	}

	return {
		watch,
		show: (buttons) => showOwnButtons(owner, buttons),
		review: () => {
			refreshOwnButtons();
			holds?.review();
		},
		forget: () => holds?.forget(),
		destroy: () => {
			watch(new Set());
			holds?.destroy();
			showOwnButtons(owner, []);
			refreshOwnButtons();
		},
	};
}

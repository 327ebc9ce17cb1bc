import * as services from "@rbxts/services";
import type { Raw } from "../../input/types/raw";
import { isPressable } from "./isPressable";

/** One GuiButton, under one name that a binding has for it. */
export interface Wire {
	readonly target: string | GuiButton;
	readonly button: GuiButton;
	/** The name no longer leads to the button, or nothing is bound to it. */
	cut: boolean;
}

/** The fingers and the mouse that are holding buttons. */
export interface Holds {
	/** Call with a button's InputBegan. */
	readonly begin: (wire: Wire, object: InputObject) => void;
	/** Call once a frame. Cancels the holds whose button has gone from under them. */
	readonly review: () => void;
	/** Call at an interruption, which has cancelled them all. */
	readonly forget: () => void;
	readonly destroy: () => void;
}

interface Touchdown {
	readonly wire: Wire;
	readonly object: InputObject;
}

interface Hold extends Touchdown {
	readonly finger: number;
	/** The ScrollingFrames around the button, and where each stood. */
	readonly canvases: ReadonlyMap<ScrollingFrame, Vector2>;
}

/** The mouse counts as a finger. Real ones count from 1. */
const MOUSE = 0;
/** Pixels that a list has to move before a touch is a scroll. */
const SCROLL_SLACK = 8;

function canvasesAround(button: GuiButton): Map<ScrollingFrame, Vector2> {
	const canvases = new Map<ScrollingFrame, Vector2>();
	let frame = button.FindFirstAncestorWhichIsA("ScrollingFrame");
	while (frame !== undefined) {
		canvases.set(frame, frame.CanvasPosition);
		frame = frame.FindFirstAncestorWhichIsA("ScrollingFrame");
	}
	return canvases;
}

function stands({ wire, canvases }: Hold): boolean {
	for (const [frame, start] of canvases) {
		if (frame.CanvasPosition.sub(start).Magnitude > SCROLL_SLACK) return false;
	}
	return !wire.cut && isPressable(wire.button);
}

function isMouse(object: InputObject): boolean {
	return object.UserInputType === Enum.UserInputType.MouseButton1;
}

export function trackHolds(feed: (raw: Raw) => void): Holds {
	const { GuiService, UserInputService } = services;
	const holds = new Array<Hold>();
	// A button's InputBegan also fires for a finger that slides on, and a deferred handler may find a real press already
	// moved or lifted. Only a real press is followed by UserInputService's InputBegan.
	const unproven = new Array<Touchdown>();

	function send(kind: "down" | "up", { wire, finger }: Hold, object: InputObject, cancelled?: true): void {
		const at = object.Position;
		feed({ kind, button: wire.target, finger, position: [at.X, at.Y], cancelled, object });
	}

	function release(hold: Hold, object: InputObject, cancelled: boolean): void {
		// A listener of an earlier release may have interrupted everything.
		if (!holds.includes(hold)) return;
		holds.remove(holds.indexOf(hold));
		send("up", hold, object, cancelled ? true : undefined);
	}

	function fingerFor(object: InputObject): number {
		if (isMouse(object)) return MOUSE;
		let free = 1;
		while (holds.some((hold) => hold.finger === free)) free += 1;
		return holds.find((hold) => hold.object === object)?.finger ?? free;
	}

	function press({ wire, object }: Touchdown): void {
		const finger = fingerFor(object);
		// The mouse's last release was never sent.
		const stale = holds.find((hold) => hold.finger === finger && hold.wire.target === wire.target);
		if (stale !== undefined && stale.object === object) return;
		if (stale !== undefined) release(stale, stale.object, true);
		if (wire.cut || GuiService.MenuIsOpen || !isPressable(wire.button)) return;
		const hold = { wire, object, finger, canvases: canvasesAround(wire.button) };
		holds.push(hold);
		send("down", hold, object);
	}

	function prove(object: InputObject): void {
		if (unproven.isEmpty()) return;
		const proven = unproven.filter((touchdown) => touchdown.object === object);
		for (const touchdown of proven) unproven.remove(unproven.indexOf(touchdown));
		for (const touchdown of proven) press(touchdown);
	}

	// A button's own InputEnded fires when a finger slides off, and not when it then lifts.
	function lift(object: InputObject): void {
		if (holds.isEmpty()) return;
		const cancelled = object.UserInputState === Enum.UserInputState.Cancel;
		const lifted = holds.filter((hold) => (isMouse(object) ? hold.finger === MOUSE : hold.object === object));
		for (const hold of lifted) release(hold, object, cancelled || !stands(hold));
	}

	function forget(): void {
		holds.clear();
		unproven.clear();
	}

	const began = UserInputService.InputBegan.Connect((object) => prove(object));
	const ended = UserInputService.InputEnded.Connect((object) => lift(object));
	return {
		begin: (wire, object) => {
			if (!isMouse(object) && object.UserInputType !== Enum.UserInputType.Touch) return;
			if (object.UserInputState === Enum.UserInputState.Begin) press({ wire, object });
			else unproven.push({ wire, object });
		},
		review: () => {
			unproven.clear();
			for (const index of $range(holds.size() - 1, 0, -1)) {
				const hold: Hold | undefined = holds[index];
				if (hold !== undefined && !stands(hold)) release(hold, hold.object, true);
			}
		},
		forget,
		destroy: () => {
			began.Disconnect();
			ended.Disconnect();
			forget();
		},
	};
}

import type { GuiControl } from "../../input/controls/guiControl";
import { isPressable } from "./isPressable";

/** One GuiObject, under one name and role that a binding has for it. */
export interface Wire {
	readonly control: GuiControl;
	readonly gui: GuiObject;
	/** The name no longer leads to the GuiObject, or nothing is bound to it. */
	cut: boolean;
}

/** A finger or the mouse, as a GuiObject's InputBegan told of it. */
export interface Touchdown {
	readonly wire: Wire;
	readonly object: InputObject;
}

/** Pixels that a list has to move before a touch is a scroll. */
const SCROLL_SLACK = 8;

export function isUsable(wire: Wire): boolean {
	return !wire.cut && isPressable(wire.gui);
}

/** Returns a test of whether the GuiObject is still usable, and has not scrolled from where it is now. */
export function watchFooting(wire: Wire): () => boolean {
	const canvases = new Map<ScrollingFrame, Vector2>();
	let around = wire.gui.FindFirstAncestorWhichIsA("ScrollingFrame");
	while (around !== undefined) {
		canvases.set(around, around.CanvasPosition);
		around = around.FindFirstAncestorWhichIsA("ScrollingFrame");
	}
	return () => {
		for (const [frame, start] of canvases) {
			if (frame.CanvasPosition.sub(start).Magnitude > SCROLL_SLACK) return false;
		}
		return isUsable(wire);
	};
}

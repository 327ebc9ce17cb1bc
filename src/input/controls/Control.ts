import type { ActionType, Device } from "../types/events";

/** One thing a player can press or move. */
export interface Control {
	readonly name: string;
	readonly device: Device;
	/**
	 * - `button`: down or up.
	 * - `ranged`: a trigger or stick, which reports where it is, at most 1 from rest.
	 * - `delta`: reports movement, which adds up until the frame ends.
	 * - `tracked`: a position or a running gesture, which is held for as long as it has a value, zero included.
	 */
	readonly kind: "button" | "ranged" | "delta" | "tracked";
	/** The type of an undeclared action that is bound to this alone. */
	readonly width: ActionType;
	/** The control that raw events name, where this one is a view of it: a direction or a gate. */
	readonly base?: Control;
	/** The half of `base` that a direction reads. */
	readonly direction?: { readonly x: number; readonly y: number };
	readonly modifier?: boolean;
	/** Roblox's default controls sink it, so its processed flag does not mean that the UI wanted it. */
	readonly sunkByDefault?: boolean;
	/** Roblox keeps it for itself. */
	readonly reserved?: boolean;
	/** Whether a binding reads its value, and not only that it is held. */
	readonly analog?: boolean;
}

import type { Binding, InputRef } from "../types/config";
import type { Device } from "../types/events";

/** Where one binding is. */
export interface BindingSlot {
	readonly context: string;
	readonly action: string;
	readonly device: Device;
	/** Its place in `getBindings(context, action, device)`, from 1. Absent for a binding that is only being tried. */
	readonly index?: number;
	/** For keys as an axis: which of them. */
	readonly direction?: string;
}

export interface Conflict {
	/**
	 * - `duplicate`: two actions of one context would both fire.
	 * - `shadowed`: while both contexts are enabled, `first` takes the input from `second`.
	 */
	readonly kind: "duplicate" | "shadowed";
	/** The input that they share, such as `Ctrl+S`. */
	readonly input: string;
	readonly first: BindingSlot;
	readonly second: BindingSlot;
}

export interface CaptureOptions {
	/** Seconds. Default 10. */
	readonly timeout?: number;
	/** Gives up instead of being captured. */
	readonly cancel?: InputRef | readonly InputRef[];
	/** Ignores the other devices, though `cancel` works from any. */
	readonly device?: Device;
	/** Buttons that wait for another, as Ctrl, Shift and Alt do, such as `"ButtonL1"`. */
	readonly modifiers?: InputRef | readonly InputRef[];
}

export type CaptureResult =
	| { readonly ok: true; readonly binding: Binding; readonly device: Device; readonly label: string }
	| { readonly ok: false; readonly code: "timeout" | "cancelled" };

/** One action's bindings on one device, where they differ from the config's. */
export interface BindingChange {
	readonly context: string;
	readonly action: string;
	readonly device: Device;
	readonly bindings: readonly Binding[];
}

/** What a player changed, as data that a DataStore takes. */
export interface BindingSave {
	readonly version: number;
	readonly changes: readonly BindingChange[];
}

/** A part of a save that was not used, or of a config or a tree that the other cannot express. */
export interface Skipped {
	readonly path: string;
	readonly reason: string;
}

export interface ImportResult {
	/** How many changes were applied. */
	readonly applied: number;
	readonly skipped: Skipped[];
}

export interface Rebind<Action extends string, Context extends string> {
	/** A copy of an action's bindings in a context, with canonical names: for one device, or for all. */
	getBindings(context: Context, action: Action, device?: Device): Binding[];
	/** Replaces an action's bindings on one device, or with no device on all. An empty list unbinds. */
	rebind(context: Context, action: Action, device: Device | undefined, bindings: readonly Binding[]): void;
	/** Restores the config's bindings: everywhere, or for one context, action and device. */
	resetBindings(context?: Context, action?: Action, device?: Device): void;
	/** Yields until the player presses something. It cancels what is held, and no action fires meanwhile. */
	capture(options?: CaptureOptions): CaptureResult;
	cancelCapture(): void;
	/** Every pair of bindings that want the same input or, given a binding, those that it would be part of. */
	findConflicts(context?: Context, action?: Action, binding?: Binding): Conflict[];
	exportBindings(): BindingSave;
	/** Replaces every change with those of a save. Never throws. Nil is a save with no changes. */
	importBindings(save: unknown): ImportResult;
}

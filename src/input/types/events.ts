export type Device = "KBM" | "Gamepad" | "Touch";
export type Phase = "Started" | "Changed" | "Ended";
export type SwipeDirection = "Up" | "Down" | "Left" | "Right";

/** The value that each type of action carries. */
export interface ActionValues {
	button: boolean;
	axis1d: number;
	axis2d: Vector2;
	axis3d: Vector3;
	position: Vector2;
}

export type ActionType = keyof ActionValues;
export type ActionValue = ActionValues[ActionType];

/** One step in an action's run. The table is frozen, and safe to keep. */
export interface ActionEvent<Name extends string = string, Type extends ActionType = ActionType> {
	readonly action: Name;
	readonly phase: Phase;
	/** The context that the run started in. Absent when `emit` or `trigger` started it outside any. */
	readonly context?: string;
	readonly device: Device;
	readonly value: ActionValues[Type];
	/** True on an `Ended` that an interruption caused. */
	readonly cancelled: boolean;
	/** Seconds on the handle's clock, which starts at 0. */
	readonly time: number;
	/** Seconds since `Started`. */
	readonly duration: number;
	/** `value` again, for `axis2d` and `position`. */
	readonly vec2: Type extends "axis2d" | "position" ? Vector2 : undefined;
	/** `value` again, for `axis1d`. */
	readonly value1D: Type extends "axis1d" ? number : undefined;
	/** The engine's object, where there is one. The engine goes on changing it. */
	readonly rawInput?: InputObject;
	/** The name of the input behind the event. */
	readonly input?: string;
	/** 1 to 8, for a pad's input. */
	readonly pad?: number;
	/** Where a click, touch or gesture was, in pixels. */
	readonly position?: Vector2;
	/** Which way a swipe went. */
	readonly direction?: SwipeDirection;
	/** Seconds since the key went down, for a binding with `hold`, `tap` or `on = "release"`. */
	readonly heldFor?: number;
	/** 1, 2, 3 and so on, on the `Changed` events of a repeating binding. */
	readonly repeats?: number;
	/** The names of the binding's `optional` members that are held. Absent when none is. */
	readonly optional?: ReadonlyArray<string>;
	/** What was passed to `trigger`. */
	readonly args?: ReadonlyArray<unknown>;
}

/** An ordered chord or a hold that ended before it fired. */
export interface AbortEvent<Name extends string = string> {
	readonly action: Name;
	readonly context: string;
	readonly time: number;
	/** How far it got, from 0 to 1. */
	readonly progress: number;
	/** Whether an interruption ended it, and not the player. */
	readonly cancelled: boolean;
}

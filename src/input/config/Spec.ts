import type { Control } from "../controls/Control";
import type { ActionConfig, AxisDirection, BindingOptions, ContextConfig } from "../types/config";
import type { ActionType, SwipeDirection } from "../types/events";
import type { Gesture } from "../types/raw";

export type Triple = readonly [x: number, y: number, z: number];

/** A binding's options, checked. */
export type SpecOptions = Omit<BindingOptions, "scale"> & { readonly scale?: Triple };

/** A binding or one of its members, checked and with every name resolved. It holds nothing of the user's tables. */
export interface Spec {
	readonly form: "key" | "any" | "chord" | "combo" | "unique" | "axis";
	readonly path: string;
	/** How the binding reads in a message, such as `Ctrl+S`. */
	readonly label: string;
	/** The narrowest type of action that can carry all of its value. */
	readonly width: ActionType;
	/** Every control that it names, those of its members included. */
	readonly controls: ReadonlyArray<Control>;
	readonly members: ReadonlyArray<Spec>;
	readonly options: SpecOptions;
	readonly optional?: ReadonlyArray<Spec>;
	readonly ordered?: boolean;
	/** For an axis: the way that each member pushes. */
	readonly pushes?: ReadonlyArray<Triple>;
	readonly directions?: ReadonlyArray<AxisDirection>;
	readonly gesture?: Gesture;
	/** For a gesture: what it has to be like. */
	readonly direction?: SwipeDirection;
	readonly fingers?: number;
	/** What it was, if a player's preference has changed its options. */
	readonly beforePreference?: Spec;
}

/** One action's bindings in one context. */
export interface SlotSpec {
	readonly action: string;
	readonly bindings: ReadonlyArray<Spec>;
}

export interface ContextSpec extends Omit<ContextConfig, "bindings"> {
	/** In order of name. */
	readonly slots: ReadonlyArray<SlotSpec>;
}

export interface ActionSpec extends ActionConfig {
	readonly name: string;
	readonly type: ActionType;
}

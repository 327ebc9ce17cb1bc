import type { ContextConfig, InputConfig } from "./config";
import type { ActionType } from "./events";

/** Each action's name, with its type. */
export type ActionTypes = { readonly [action: string]: ActionType };

type NameWidth<Name> = Name extends "mouseposition" | "touchposition"
	? "position"
	: Name extends
				| "touchthumbstick"
				| "thumbstick1"
				| "thumbstick2"
				| "mousedelta"
				| "mousemovement"
				| `touch${"delta" | "pan" | "pandelta"}`
		? "axis2d"
		: Name extends "mousewheel" | `touch${"pinch" | "rotate"}${"" | "delta"}`
			? "axis1d"
			: "button";

type Members<B> = B[keyof B & ("key" | "any" | "chord" | "combo" | "unique" | "axis1D" | "axis2D")];
type Gestures<B> = B extends { gesture: infer G } ? G : B extends { gestures: ReadonlyArray<infer G> } ? G : never;

type KeyWidth<Key> = Key extends "forward" | "backward"
	? "axis3d"
	: Key extends "up" | "down" | "left" | "right" | "stick" | "drag"
		? "axis2d"
		: Key extends "positive" | "negative" | "axis1D" | "scale" | "curve" | "deadzone" | "perSecond"
			? "axis1d"
			: "button";

/** The widths of everything in a binding. `Depth` stops the recursion on a binding that is not a literal. */
type Widths<B, Depth extends unknown[] = []> = Depth extends { 6: unknown }
	? never
	: B extends string
		? NameWidth<Lowercase<B>>
		: B extends EnumItem
			? NameWidth<Lowercase<B["Name"]>>
			: B extends number | undefined
				? "button"
				: B extends ReadonlyArray<infer Item>
					? Widths<Item, [...Depth, 0]>
					: | KeyWidth<keyof B>
						| (B extends { showTouchStick: true } ? "axis2d" : never)
						| NameWidth<`touch${Lowercase<Gestures<B> & string>}`>
						| Widths<Members<B>, [...Depth, 0]>;

type Widest<W> = "position" extends W
	? "position"
	: "axis3d" extends W
		? "axis3d"
		: "axis2d" extends W
			? "axis2d"
			: "axis1d" extends W
				? "axis1d"
				: "button";

type BoundNames<Context> = Context extends { bindings?: infer Bindings } ? keyof Bindings & string : never;
type BindingsOf<Context, Name extends string> = Context extends { bindings: { [K in Name]: infer B } } ? B : never;
type Contexts<Config extends InputConfig> = Config extends { contexts?: ReadonlyArray<infer C> } ? C : never;
type Declared<Config extends InputConfig> = Config extends { actions?: infer Actions } ? Actions : unknown;

type TypeOf<Actions, Context, Name extends string> = string extends Name
	? ActionType
	: Actions extends { [K in Name]: { type: infer Type extends ActionType } }
		? Type
		: Widest<Widths<BindingsOf<Context, Name>>>;

/** The actions that one context binds, apart from the `Known` ones. */
export type ActionsOfContext<Context extends ContextConfig, Known> = {
	readonly [Name in Exclude<BoundNames<Context>, Known>]: TypeOf<unknown, Context, Name>;
};

/** The actions of a config, declared or only bound. */
export type ActionsOf<Config extends InputConfig> = {
	readonly [Name in (keyof Declared<Config> & string) | BoundNames<Contexts<Config>>]: TypeOf<
		Declared<Config>,
		Contexts<Config>,
		Name
	>;
};

/** The names of a config's contexts. */
export type ContextsOf<Config extends InputConfig> =
	Contexts<Config> extends infer Context
		? Context extends { name: infer Name extends string }
			? Name
			: never
		: never;

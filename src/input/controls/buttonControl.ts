import type { Control } from "./Control";

/** A GuiButton, named by its path under PlayerGui or given as an Instance. */
export interface ButtonControl extends Control {
	readonly target: string | GuiButton;
}

// Weak, so that a control lasts only as long as a binding or a press uses it.
const known = setmetatable(new Map<string | GuiButton, ButtonControl>(), { __mode: "v" });

/** The one control of a GuiButton. */
export function buttonControl(target: string | GuiButton): ButtonControl {
	const control = known.get(target) ?? {
		name: typeIs(target, "string") ? target : target.Name,
		device: "Touch",
		kind: "button",
		width: "button",
		target,
	};
	known.set(target, control);
	return control;
}

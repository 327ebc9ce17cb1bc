import type { Control } from "./Control";

/** What a GuiObject is bound as. Each is a key of a binding, and of a raw event. */
export const GUI_ROLES = ["button", "stick", "drag"] as const;
export type GuiRole = (typeof GUI_ROLES)[number];

/** A GuiObject's path under PlayerGui, or the Instance. */
export type GuiTarget = string | GuiObject;

/** A GuiObject in one role. */
export interface GuiControl extends Control {
	readonly role: GuiRole;
	readonly target: GuiTarget;
}

function defineRole(kind: Control["kind"], width: Control["width"]) {
	// Weak, so that a control lasts only as long as a binding or a press uses it.
	return { kind, width, known: setmetatable(new Map<GuiTarget, GuiControl>(), { __mode: "v" }) };
}

const ROLES = {
	button: defineRole("button", "button"),
	stick: defineRole("ranged", "axis2d"),
	drag: defineRole("delta", "axis2d"),
};

/** The one control of a GuiObject in a role. */
export function guiControl(role: GuiRole, target: GuiTarget): GuiControl {
	const { kind, width, known } = ROLES[role];
	const control = known.get(target) ?? {
		name: typeIs(target, "string") ? target : target.Name,
		device: "Touch",
		kind,
		width,
		role,
		target,
	};
	known.set(target, control);
	return control;
}

export function isGuiControl(control: Control): control is GuiControl {
	return "role" in control;
}

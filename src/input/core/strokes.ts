//!optimize 2
import type { Press } from "./model";

/** Whether a press breaks a combo that it is no part of. Modifiers, sticks, bare fingers and typing do not. */
export function isStroke({ control, processed }: Press): boolean {
	return control.kind === "button" && !processed && !control.modifier && control.name !== "Touch";
}

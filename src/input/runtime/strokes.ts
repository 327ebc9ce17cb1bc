//!optimize 2
import type { Press } from "./model";

/** Whether a press breaks a combo that it is no part of. Modifiers, sticks and bare fingers do not. */
export function isStroke({ control }: Press): boolean {
	return control.kind === "button" && !control.modifier && control.name !== "Touch";
}

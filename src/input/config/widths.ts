import { fail } from "../../common/fail";
import type { ActionType } from "../types/events";
import type { ActionSpec, Spec } from "./Spec";

/** From narrowest to widest. */
export const ACTION_TYPES: ReadonlyArray<ActionType> = ["button", "axis1d", "axis2d", "axis3d", "position"];

export function wider(a: ActionType, b: ActionType): ActionType {
	return ACTION_TYPES.indexOf(a) >= ACTION_TYPES.indexOf(b) ? a : b;
}

export function widest(specs: ReadonlyArray<{ readonly width: ActionType }>): ActionType {
	return specs.reduce<ActionType>((width, spec) => wider(width, spec.width), "button");
}

/** Whether a binding gives a place on the screen. `MouseMovement` does, on a position action. */
function givesPosition(spec: Spec): boolean {
	return spec.width === "position" || spec.label === "MouseMovement" || spec.members.some(givesPosition);
}

/** Refuses a binding whose value the action would have to cut short. A button takes any but a position. */
export function checkFits(spec: Spec, action: ActionSpec): void {
	if (spec.options.perSecond === true && (action.type === "button" || action.type === "position"))
		fail(spec.path, `"perSecond" scales an axis, but "${action.name}" is a ${action.type}. Remove it.`);
	if (action.type === "position") {
		if (givesPosition(spec)) return;
		fail(
			spec.path,
			`${spec.label} gives no position, which "${action.name}" needs. Use MousePosition or TouchPosition.`,
		);
	}
	if (action.type === "button" ? spec.width === "position" : wider(action.type, spec.width) !== action.type) {
		const isStick = action.type === "axis1d" && spec.label.match("^Thumbstick%d$")[0] !== undefined;
		const oneAxis = ` For one axis of it, write { positive = "${spec.label}Right", negative = "${spec.label}Left" }.`;
		fail(
			spec.path,
			`${spec.label} gives ${spec.width} values, but "${action.name}" is ${action.type}. ` +
				`Declare it with type = "${spec.width}" under "actions", or bind a narrower input.` +
				(isStick ? oneAxis : ""),
		);
	}
}

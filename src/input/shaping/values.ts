import type { ActionType, ActionValue } from "../types/events";

/** The value of an analog action, from its components. */
export function toValue(actionType: ActionType, x: number, y: number, z: number): ActionValue {
	if (actionType === "axis1d") return x;
	return actionType === "axis3d" ? new Vector3(x, y, z) : new Vector2(x, y);
}

/** The value of an action that is not active. */
export function restValue(actionType: ActionType): ActionValue {
	return actionType === "button" ? false : toValue(actionType, 0, 0, 0);
}

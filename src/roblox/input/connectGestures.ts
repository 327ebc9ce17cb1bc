import * as services from "@rbxts/services";
import type { SwipeDirection } from "../../input/types/events";
import type { Gesture, Raw } from "../../input/types/raw";

const STATES: Record<string, Raw["state"]> = { Begin: "begin", Change: "change", End: "end", Cancel: "cancel" };

/** A gesture at the middle of its fingers. */
function gestureAt(gesture: Gesture, positions: ReadonlyArray<Vector2>, processed: boolean): Raw {
	const fingers = positions.size();
	if (fingers === 0) return { kind: "gesture", gesture, processed };
	let [x, y] = [0, 0];
	for (const position of positions) [x, y] = [x + position.X, y + position.Y];
	return { kind: "gesture", gesture, processed, fingers, position: [x / fingers, y / fingers] };
}

/** Turns UserInputService's six gesture events into raw events. */
export function connectGestures(feed: (raw: Raw) => void): RBXScriptConnection[] {
	const { UserInputService } = services;
	function feedLasting(raw: Raw, inputState: Enum.UserInputState, x?: number, y?: number): void {
		const state = STATES[inputState.Name];
		if (state !== undefined) feed({ ...raw, state, x, y });
	}
	return [
		UserInputService.TouchTap.Connect((positions, processed) => feed(gestureAt("Tap", positions, processed))),
		UserInputService.TouchSwipe.Connect((way, fingers, processed) => {
			const direction = way.Name === "None" ? undefined : (way.Name as SwipeDirection);
			feed({ kind: "gesture", gesture: "Swipe", direction, fingers, processed });
		}),
		UserInputService.TouchLongPress.Connect((positions, state, processed) =>
			feedLasting(gestureAt("LongPress", positions, processed), state),
		),
		UserInputService.TouchPan.Connect((positions, total, _, state, processed) =>
			feedLasting(gestureAt("Pan", positions, processed), state, total.X, total.Y),
		),
		UserInputService.TouchPinch.Connect((positions, scale, _, state, processed) =>
			feedLasting(gestureAt("Pinch", positions, processed), state, scale),
		),
		UserInputService.TouchRotate.Connect((positions, rotation, _, state, processed) =>
			feedLasting(gestureAt("Rotate", positions, processed), state, rotation),
		),
	];
}

import * as services from "@rbxts/services";
import type { SwipeDirection } from "../../input/types/events";
import type { Gesture, Raw } from "../../input/types/raw";
import type { Pointers } from "./trackPointers";

const STATES: Record<string, Raw["state"]> = { Begin: "begin", Change: "change", End: "end", Cancel: "cancel" };

/** A gesture at the middle of its fingers. */
function gestureAt(gesture: Gesture, positions: ReadonlyArray<Vector2>, processed: boolean): Raw {
	const fingers = positions.size();
	if (fingers === 0) return { kind: "gesture", gesture, processed };
	let [x, y] = [0, 0];
	for (const position of positions) [x, y] = [x + position.X, y + position.Y];
	return { kind: "gesture", gesture, processed, fingers, position: [x / fingers, y / fingers] };
}

/** Turns UserInputService's six gesture events into raw events, but for those of a claimed finger. */
export function connectGestures(feed: (raw: Raw) => void, pointers: Pointers): RBXScriptConnection[] {
	const { UserInputService } = services;
	function feedLasting(
		raw: Raw,
		positions: ReadonlyArray<Vector2>,
		inputState: Enum.UserInputState,
		x?: number,
		y?: number,
	): void {
		const state = STATES[inputState.Name];
		// The rest of a gesture that never began counts for nothing.
		if (state === undefined || (state === "begin" && pointers.isClaimedAt(positions))) return;
		feed({ ...raw, state, x, y });
	}
	return [
		UserInputService.TouchTap.Connect((positions, processed) => {
			if (!pointers.isClaimedAt(positions)) feed(gestureAt("Tap", positions, processed));
		}),
		UserInputService.TouchSwipe.Connect((way, fingers, processed) => {
			if (pointers.isClaimedSwipe(fingers)) return;
			const direction = way.Name === "None" ? undefined : (way.Name as SwipeDirection);
			feed({ kind: "gesture", gesture: "Swipe", direction, fingers, processed });
		}),
		UserInputService.TouchLongPress.Connect((positions, state, processed) =>
			feedLasting(gestureAt("LongPress", positions, processed), positions, state),
		),
		UserInputService.TouchPan.Connect((positions, total, _, state, processed) =>
			feedLasting(gestureAt("Pan", positions, processed), positions, state, total.X, total.Y),
		),
		UserInputService.TouchPinch.Connect((positions, scale, _, state, processed) =>
			feedLasting(gestureAt("Pinch", positions, processed), positions, state, scale),
		),
		UserInputService.TouchRotate.Connect((positions, rotation, _, state, processed) =>
			feedLasting(gestureAt("Rotate", positions, processed), positions, state, rotation),
		),
	];
}

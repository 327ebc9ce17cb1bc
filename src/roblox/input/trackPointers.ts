//!optimize 2
import * as services from "@rbxts/services";
import type { Raw } from "../../input/types/raw";

/** The mouse and the fingers, whose deltas depend on where they last were. */
export interface Pointers {
	readonly moveMouse: (object: InputObject, processed: boolean) => void;
	readonly touch: (kind: "down" | "up" | "move", object: InputObject, processed: boolean) => void;
	/** Call at an interruption: a finger's End may never come, and the mouse may come back anywhere. */
	readonly forget: () => void;
}

interface Finger {
	readonly id: number;
	readonly processed: boolean;
	position: Vector3;
}

export function trackPointers(feed: (raw: Raw) => void): Pointers {
	const { UserInputService } = services;
	const fingers = new Map<InputObject, Finger>();
	let mouse: Vector3 | undefined;

	function freeId(): number {
		const used = new Set<number>();
		for (const [, { id }] of fingers) used.add(id);
		let id = 1;
		while (used.has(id)) id += 1;
		return id;
	}

	function touch(kind: "down" | "up" | "move", object: InputObject, flagged: boolean): void {
		const at = object.Position;
		if (kind === "down" && !fingers.has(object))
			fingers.set(object, { id: freeId(), processed: flagged, position: at });
		const known = fingers.get(object);
		if (known === undefined) return;
		const { id: finger, processed, position: last } = known;
		known.position = at;
		if (kind === "up") {
			fingers.delete(object);
			feed({ kind, input: "Touch", position: [at.X, at.Y], processed, finger, object });
			feed({ kind, input: "TouchPosition", finger, object });
			return;
		}
		feed({ kind: "move", input: "TouchPosition", x: at.X, y: at.Y, processed, finger, object });
		// A listener may have focused a text box just now, and nothing would end a press of a forgotten finger.
		if (!fingers.has(object)) return;
		if (kind === "down") feed({ kind, input: "Touch", position: [at.X, at.Y], processed, finger, object });
		else feed({ kind, input: "TouchDelta", x: at.X - last.X, y: at.Y - last.Y, processed, finger, object });
	}

	function moveMouse(object: InputObject, processed: boolean): void {
		const at = object.Position;
		// A free mouse may have no Delta, and its positions add up even when deferred handlers all see the latest one.
		// A locked mouse has only Delta: its position jumps as it is locked.
		const isFree = UserInputService.MouseBehavior === Enum.MouseBehavior.Default;
		const moved = isFree && mouse !== undefined ? at.sub(mouse) : object.Delta;
		mouse = at;
		feed({ kind: "move", input: "MousePosition", x: at.X, y: at.Y, object });
		feed({ kind: "move", input: "MouseDelta", x: moved.X, y: moved.Y, processed, object });
	}

	return {
		moveMouse,
		touch,
		forget: () => {
			fingers.clear();
			mouse = undefined;
		},
	};
}

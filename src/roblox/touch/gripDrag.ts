import type { TakeGrip } from "./Grip";

/** Pixels since the finger's last event, right and down. A delta ends with its frame, so a lift has nothing to end. */
export const gripDrag: TakeGrip = (feed, wire, object, finger) => {
	let last = object.Position;
	return {
		move: () => {
			const moved = object.Position.sub(last);
			last = object.Position;
			feed({ kind: "move", drag: wire.control.target, x: moved.X, y: moved.Y, finger, object });
		},
	};
};

import { isStillAllowed } from "../runtime/conditions";
import { postAbort } from "../runtime/events";
import { TIME_SLACK } from "../runtime/time";
import { enter, Trigger } from "./Stage";

/** `tap` and `on = "release"`: fires as the key comes up, unless it served in a larger chord meanwhile. */
export const release: Trigger = (runtime, binding, after) => {
	const { hold, tap, on } = binding.spec.options;
	if (tap === undefined && on !== "release") return after;
	return {
		enter: () => {},
		cancel: () => {
			if (hold !== undefined) postAbort(runtime, binding, 1, true);
		},
		release: (grant) => {
			if (tap !== undefined && runtime.now - grant.time > tap + TIME_SLACK) return;
			if (grant.presses.some((press) => (press.chordSize ?? 0) > grant.presses.size())) return;
			if (!isStillAllowed(runtime, binding)) return;
			grant.released = true;
			enter(grant, after);
		},
	};
};

import { activate, deactivate } from "../runtime/holders";
import type { Trigger } from "./Stage";

/** `toggle`: one press holds the action and the next lets go. The toggles of an action share one switch. */
export const toggle: Trigger = (runtime, binding, after) => {
	if (binding.spec.options.toggle !== true) return after;
	return {
		enter: (grant) => {
			const latch = runtime.loose.find((other) => other.latched === true && other.action === grant.action);
			if (latch !== undefined) {
				deactivate(runtime, latch, false);
			} else {
				const { action, context, part, source, time } = grant;
				activate(runtime, {
					action,
					context,
					part,
					source,
					time,
					presses: [],
					readyAt: 0,
					active: false,
					latched: true,
				});
			}
		},
	};
};

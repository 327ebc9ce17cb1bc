import { activate, deactivate } from "../core/holders";
import { forgetKept } from "../core/kept";
import type { Action, Press } from "../core/model";
import type { Trigger } from "../core/Stage";

/** Whether another binding has just switched the action for this press, or for this pull of a trigger or stick. */
function hasSwitched({ toggled }: Action, press: Press, now: number): boolean {
	if (toggled === undefined) return false;
	const last = toggled.press;
	if (last === press) return toggled.time === now;
	const samePull =
		last.control.base !== undefined && last.control.name === press.control.name && last.pad === press.pad;
	return samePull && last.control !== press.control && (last.releasedAt === undefined || last.raw === press.raw);
}

/** `toggle`: one press holds the action and the next lets go. The toggles of an action share one switch. */
export const toggle: Trigger = (runtime, binding, after) => {
	if (binding.spec.options.toggle !== true) return after;
	return {
		enter: (grant) => {
			if (hasSwitched(grant.action, grant.press!, runtime.now)) return;
			grant.action.toggled = { press: grant.press!, time: runtime.now };
			forgetKept(runtime, grant.action);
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

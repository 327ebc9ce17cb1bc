import { sortedKeys } from "../../common/sortedKeys";
import { readBinding } from "../config/readBinding";
import { DEVICES, readDevice } from "../config/readDeviceTable";
import { toData } from "../config/specData";
import { warnReserved } from "../config/warnReserved";
import { capture } from "../rebinding/capture";
import { Changes, specsOf } from "../rebinding/Changes";
import { conflictOf, Usage, usagesOf } from "../rebinding/findConflicts";
import { onDevice, readReplacement } from "../rebinding/readReplacement";
import type { Conflict, Rebind } from "../rebinding/types";
import { catchUp } from "../runtime/commands";
import type { Runtime } from "../runtime/model";
import { deliver } from "../runtime/outbox";
import { restack } from "../runtime/restack";
import { findAction, findActionIn, findContext } from "./names";

function allUsages({ contexts }: Runtime): Usage[] {
	const usages = new Array<Usage>();
	for (const name of sortedKeys(contexts)) {
		const context = contexts.get(name)!;
		for (const action of context.actions) {
			for (const device of DEVICES) {
				onDevice(specsOf(context, action), device).forEach((spec, index) => {
					for (const usage of usagesOf(context.spec, action, spec, index + 1)) usages.push(usage);
				});
			}
		}
	}
	return usages;
}

export function rebindMethods(runtime: Runtime, changes: Changes): Rebind<string, string> {
	const optionalDevice = (device: unknown, caller: string) =>
		device === undefined ? undefined : readDevice(device, caller);

	function commit(): void {
		restack(runtime);
		deliver(runtime);
	}

	return {
		getBindings(contextName, actionName, device) {
			const context = findContext(runtime, contextName, "getBindings");
			const action = findActionIn(runtime, context, actionName, "getBindings");
			return onDevice(specsOf(context, action), optionalDevice(device, "getBindings")).map((spec) =>
				toData(spec),
			);
		},
		rebind(contextName, actionName, deviceName, bindings) {
			const context = findContext(runtime, contextName, "rebind");
			const action = findActionIn(runtime, context, actionName, "rebind");
			const device = optionalDevice(deviceName, "rebind");
			const defaults = changes.defaultsOf(context, action);
			const specs = readReplacement(defaults, device, bindings, "rebind");
			if (!catchUp(runtime)) return;
			for (const spec of specs) {
				if (!defaults.bindings.includes(spec)) warnReserved(spec);
			}
			changes.choose(context, action, device, specs);
			commit();
		},
		resetBindings(contextName, actionName, deviceName) {
			const context = contextName === undefined ? undefined : findContext(runtime, contextName, "resetBindings");
			const action = actionName === undefined ? undefined : findAction(runtime, actionName, "resetBindings");
			const device = optionalDevice(deviceName, "resetBindings");
			if (!catchUp(runtime)) return;
			changes.reset(context, action, device);
			commit();
		},
		capture(options) {
			return capture(runtime, options);
		},
		cancelCapture() {
			// The game has its input back, so kept toggles start again.
			runtime.capture?.({ kind: "focus" });
			deliver(runtime);
		},
		findConflicts(contextName, actionName, binding) {
			const usages = allUsages(runtime);
			const conflicts = new Array<Conflict>();
			const compare = (usage: Usage, from: number): void => {
				for (const index of $range(from, usages.size() - 1)) {
					const conflict = conflictOf(usage, usages[index]);
					if (conflict !== undefined) conflicts.push(conflict);
				}
			};
			const context = contextName === undefined ? undefined : findContext(runtime, contextName, "findConflicts");
			if (binding !== undefined) {
				const given = context ?? findContext(runtime, contextName, "findConflicts");
				const action = findActionIn(runtime, given, actionName, "findConflicts");
				for (const usage of usagesOf(given.spec, action, readBinding(binding, "findConflicts"), undefined))
					compare(usage, 0);
				return conflicts;
			}
			if (actionName !== undefined) findAction(runtime, actionName, "findConflicts");
			usages.forEach((usage, index) => compare(usage, index + 1));
			return conflicts.filter(({ first, second }) =>
				[first, second].some(
					(slot) =>
						(contextName ?? slot.context) === slot.context && (actionName ?? slot.action) === slot.action,
				),
			);
		},
		exportBindings() {
			return changes.export();
		},
		importBindings(save) {
			if (!catchUp(runtime))
				return { applied: 0, skipped: [{ path: "save", reason: "this input has been destroyed." }] };
			const result = changes.import(save);
			commit();
			return result;
		},
	};
}

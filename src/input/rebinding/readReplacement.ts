import { fail } from "../../common/fail";
import { checkBindingFlags, KnownFlags } from "../config/checkFlags";
import { conditionList } from "../config/conditionList";
import { readBindingList } from "../config/readContext";
import { DEVICES } from "../config/readDeviceTable";
import type { ActionSpec, Spec } from "../config/Spec";
import { deviceOf, fingerprint, toData } from "../config/specData";
import { checkFits } from "../config/widths";
import { isGuiControl } from "../controls/guiControl";
import type { Binding } from "../types/config";
import type { Device } from "../types/events";
import { copyPlain } from "./copyPlain";

const MOST_BINDINGS = 16;

/** What the config says of one action in one context. */
export interface Defaults {
	readonly action: ActionSpec;
	readonly bindings: ReadonlyArray<Spec>;
	readonly knownFlags: KnownFlags;
}

export function onDevice(specs: ReadonlyArray<Spec>, device: Device | undefined): Spec[] {
	return specs.filter((spec) => device === undefined || deviceOf(spec) === device);
}

/** A binding as a save holds it. */
export function toSaved(spec: Spec): Binding {
	return toData(spec, true);
}

function isPlain(spec: Spec): boolean {
	return (
		!conditionList(spec.options.when).some((condition) => typeIs(condition, "function")) &&
		!spec.controls.some((control) => isGuiControl(control) && typeIs(control.target, "Instance")) &&
		[...spec.members, ...(spec.optional ?? [])].every(isPlain)
	);
}

/** Text that two lists share when a save would hold the same for both. */
export function savedForm(specs: ReadonlyArray<Spec>): string {
	return fingerprint(specs.map(toSaved));
}

/** Whether two bindings are the same, down to their functions and Instances. */
export function isIdentical(a: Spec, b: Spec): boolean {
	if (a === b) return true;
	const [ours, theirs] = [conditionList(a.options.when), conditionList(b.options.when)];
	if (ours.size() !== theirs.size() || ours.some((condition, index) => condition !== theirs[index])) return false;
	if (a.label !== b.label || savedForm([a]) !== savedForm([b])) return false;
	return (
		a.controls.every((control, index) => control === b.controls[index]) &&
		a.members.every((member, index) => isIdentical(member, b.members[index]))
	);
}

/**
 * Checks bindings that are to replace an action's own. One that is a default comes back as that default, with the
 * function or Instance that a save leaves out.
 */
export function readReplacement(defaults: Defaults, device: Device | undefined, value: unknown, path: string): Spec[] {
	if (typeIs(value, "table") && (value as defined[]).size() > MOST_BINDINGS * DEVICES.size()) {
		fail(path, `has more than ${MOST_BINDINGS} bindings for each device.`);
	}
	const specs = readBindingList(value, path, defaults.action.name);
	for (const each of DEVICES) {
		const count = onDevice(specs, each).size();
		if (count > MOST_BINDINGS) fail(path, `${count} bindings on one device is over the limit of ${MOST_BINDINGS}.`);
	}
	const unused = [...defaults.bindings];
	const seen = new Set<string>();
	return specs.mapFiltered((spec) => {
		if (device !== undefined && deviceOf(spec) !== device) {
			fail(spec.path, `${spec.label} is a ${deviceOf(spec)} binding, not one for ${device}.`);
		}
		const form = savedForm([spec]);
		const isRepeat = seen.has(form);
		seen.add(form);
		const exact = unused.findIndex((other) => isIdentical(other, spec));
		const index = exact >= 0 ? exact : unused.findIndex((other) => savedForm([other]) === form);
		if (index >= 0) return unused.remove(index);
		if (isRepeat) return undefined;
		if (!isPlain(spec))
			fail(spec.path, "holds a function or an Instance, which cannot be saved. Use a flag or a path.");
		// Two levels down, as it will be in a change.
		copyPlain(toSaved(spec), spec.path, { left: math.huge }, 2);
		checkFits(spec, defaults.action);
		checkBindingFlags(defaults.knownFlags, spec);
		return spec;
	});
}

import type { Binding, Press, Runtime } from "../core/model";

/** Whether `exact` refuses a press. Modifier keys have no bearing on another device, or on where the pointer is. */
export function hasStrayModifier(runtime: Runtime, binding: Binding, press: Press): boolean {
	if (press.control.device !== "KBM" || press.control.kind === "tracked") return false;
	for (const { control, processed } of runtime.held) {
		// One that the UI had may never be seen to come up.
		if (control.modifier && !processed && !binding.spec.controls.includes(control)) return true;
	}
	return false;
}

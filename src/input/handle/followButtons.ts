import { TOUCH_BUTTON_GUI } from "../config/readDeviceTable";
import type { ButtonControl } from "../controls/buttonControl";
import type { Control } from "../controls/Control";
import type { Buttons, OwnButton } from "../Platform";
import { liveContexts } from "../runtime/conditions";
import type { Context, Runtime } from "../runtime/model";

/** Keeps the engine's buttons in step with the bindings, the contexts and the device. */
export interface ButtonFollower {
	readonly restacked: (live: ReadonlyArray<Context>) => void;
	readonly frame: () => void;
}

/** Seconds between looks at a context's `when` function, which gives no notice of a change. */
const ASK_EVERY = 0.2;
const OWN_PATH = `^${TOUCH_BUTTON_GUI}%.([^.]+)$`;

function targetOf(control: Control): string | GuiButton | undefined {
	return (control as Partial<ButtonControl>).target;
}

function ownName(target: string | GuiButton | undefined): string | undefined {
	return typeIs(target, "string") ? (target.match(OWN_PATH)[0] as string | undefined) : undefined;
}

/** Lowest context first, so that a button keeps its place when a context opens above it. */
function ownButtons(contexts: ReadonlyArray<Context>): OwnButton[] {
	const buttons = new Array<OwnButton>();
	for (const index of $range(contexts.size() - 1, 0, -1)) {
		for (const action of contexts[index].actions) {
			for (const { spec } of action.slots.get(contexts[index]) ?? []) {
				for (const control of spec.controls) {
					const name = ownName(targetOf(control));
					if (name !== undefined) buttons.push({ name, label: action.name });
				}
			}
		}
	}
	return buttons;
}

export function followButtons(runtime: Runtime, buttons: Buttons): ButtonFollower {
	let hasOwn = false;
	let asks = false;
	let onTouch = false;
	let askAt = 0;

	function show(live: ReadonlyArray<Context>): void {
		onTouch = runtime.device === "Touch";
		askAt = runtime.now + ASK_EVERY;
		buttons.show(hasOwn && onTouch ? ownButtons(live) : []);
	}

	return {
		restacked: (live) => {
			const targets = new Set<string | GuiButton>();
			hasOwn = false;
			for (const [, context] of runtime.contexts) {
				for (const [control] of context.parts) {
					const target = targetOf(control);
					if (target !== undefined) targets.add(target);
					hasOwn ||= ownName(target) !== undefined;
				}
			}
			asks = runtime.stack.some(
				(context) => typeIs(context.when, "function") && (context.modal || !ownButtons([context]).isEmpty()),
			);
			buttons.watch(targets);
			show(live);
		},
		frame: () => {
			if (!hasOwn || runtime.destroyed) return;
			const switched = onTouch !== (runtime.device === "Touch");
			if (switched || (onTouch && asks && runtime.now >= askAt)) show(liveContexts(runtime));
		},
	};
}

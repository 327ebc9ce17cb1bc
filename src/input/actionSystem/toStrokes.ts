import type { Spec, SpecOptions } from "../config/Spec";
import type { Control } from "../controls/Control";
import { isGuiControl } from "../controls/guiControl";
import type { Skip } from "./Tree";
import { keyOfControl, MODIFIER_PROPERTIES } from "./vocabulary";

/** One way to work a binding, in the only shape that an InputBinding has: an input, after up to two others. */
export interface Stroke {
	readonly control: Control;
	readonly modifiers: ReadonlyArray<Control>;
	readonly options: SpecOptions;
}

const MOST_STROKES = 32;
/** Without one of these, a binding would fire when it should not. */
const DECISIVE = ["taps", "hold", "tap", "on", "toggle", "pad", "when", "only", "exact", "perSecond"] as const;
const NEUTRAL: Record<string, unknown> = {
	taps: 1,
	on: "press",
	toggle: false,
	only: false,
	exact: false,
	perSecond: false,
	opposite: "cancel",
};
const REFINING = ["deadzone", "repeatAfter", "repeatEvery", "processed", "opposite", "dominant"] as const;

/** Whether a binding still means something with only the options that an InputBinding has. Reports the others. */
export function checkOptions({ options, path }: Spec, skip: Skip): boolean {
	const decisive = DECISIVE.find((key) => options[key] !== undefined && options[key] !== NEUTRAL[key]);
	if (decisive !== undefined) {
		skip(path, `An InputBinding has no "${decisive}", so this is left out.`);
		return false;
	}
	for (const key of REFINING) {
		if (options[key] !== undefined && options[key] !== false && options[key] !== NEUTRAL[key])
			skip(path, `An InputBinding has no "${key}". The binding is kept without it.`);
	}
	return true;
}

function keyStrokes(spec: Spec, skip: Skip): Stroke[] {
	if (spec.controls.size() > 2) {
		skip(spec.path, `${spec.label} is a whole device, which has no KeyCode, so this is left out.`);
		return [];
	}
	const [first] = spec.controls;
	const isButton = isGuiControl(first) && first.role === "button";
	if ((!keyOfControl.has(first) && !isButton) || spec.fingers !== undefined) {
		skip(spec.path, `${spec.label} has no KeyCode, so this is left out.`);
		return [];
	}
	return spec.controls.map((control) => ({ control, modifiers: [], options: {} }));
}

function isModifier(spec: Spec): boolean {
	return spec.controls.every((control) => control.modifier === true);
}

function chordStrokes(spec: Spec, skip: Skip): Stroke[] {
	const others = spec.members.filter((member) => !isModifier(member));
	const members = spec.ordered ? spec.members : [...spec.members.filter(isModifier), ...others];
	let strokes = toStrokes(members[0], skip);
	for (const index of $range(1, members.size() - 1)) {
		const longer = new Array<Stroke>();
		for (const last of toStrokes(members[index], skip)) {
			for (const held of strokes) {
				const modifiers = [...held.modifiers, held.control, ...last.modifiers];
				longer.push({ ...last, modifiers });
			}
		}
		const fits = ({ modifiers }: Stroke) =>
			modifiers.size() <= MODIFIER_PROPERTIES.size() &&
			modifiers.every((control) => keyOfControl.has(control) && control.width === "button");
		if (longer.size() > MOST_STROKES || !longer.every(fits)) {
			skip(spec.path, "An InputBinding has at most two modifiers, each a key or a button, so this is left out.");
			return [];
		}
		strokes = longer;
	}
	if (strokes.isEmpty()) return strokes;
	if (spec.optional !== undefined)
		skip(spec.path, 'An InputBinding has no "optional". The chord is kept without it.');
	if (!spec.ordered && others.size() !== 1 && members.size() > 1 && spec.width === "button")
		skip(spec.path, "An InputBinding needs its modifiers first, so the last input of this chord has to come last.");
	if (spec.ordered && members.size() > 2)
		skip(spec.path, "An InputBinding takes its two modifiers in either order, so their order is not kept.");
	return strokes;
}

/** Every way to work a binding or a member. What an InputBinding cannot hold is reported and left out. */
export function toStrokes(spec: Spec, skip: Skip): Stroke[] {
	if (!checkOptions(spec, skip)) return [];
	let strokes = new Array<Stroke>();
	if (spec.form === "key") strokes = keyStrokes(spec, skip);
	else if (spec.form === "chord") strokes = chordStrokes(spec, skip);
	else if (spec.form === "any") for (const member of spec.members) strokes = [...strokes, ...toStrokes(member, skip)];
	else skip(spec.path, `An InputBinding has no "${spec.form}", so this is left out.`);
	return strokes.map((stroke) => ({ ...stroke, options: { ...spec.options, ...stroke.options } }));
}

import type { ActionSpec, ContextSpec, Spec } from "../config/Spec";
import { deviceOf } from "../config/specData";
import type { Control } from "../controls/Control";
import type { BindingSlot, Conflict } from "./types";

/** One way to fire a binding, and where that binding is. */
export interface Usage {
	readonly slot: BindingSlot;
	readonly context: ContextSpec;
	readonly action: ActionSpec;
	readonly binding: Spec;
	/** A key, a chord or a combo. */
	readonly shape: Spec;
	/** For each key of the shape, the controls that can be it. */
	readonly keys: ReadonlyArray<ReadonlyArray<Control>>;
}

function shapesOf(spec: Spec): Spec[] {
	if (spec.form !== "any" && spec.form !== "unique") return [spec];
	return spec.members.reduce((all, member) => [...all, ...shapesOf(member)], new Array<Spec>());
}

export function usagesOf(context: ContextSpec, action: ActionSpec, binding: Spec, index: number | undefined): Usage[] {
	const usages = new Array<Usage>();
	(binding.form === "axis" ? binding.members : [binding]).forEach((part, place) => {
		const slot = {
			context: context.name,
			action: action.name,
			device: deviceOf(binding),
			index,
			direction: binding.directions?.[place],
		};
		for (const shape of shapesOf(part)) {
			const keys = (shape.form === "key" ? [shape] : shape.members).map((key) => key.controls);
			usages.push({ slot, context, action, binding, shape, keys });
		}
	});
	return usages;
}

/** A stick overlaps each of its directions, and they do not overlap one another. */
function overlaps(some: ReadonlyArray<Control>, others: ReadonlyArray<Control>): boolean {
	return some.some((a) => others.some((b) => a === b || a.base === b || b.base === a));
}

function differs<T>(a: T | undefined, b: T | undefined): boolean {
	return a !== undefined && b !== undefined && a !== b;
}

function padOf({ shape, binding, context }: Usage): number | undefined {
	return shape.options.pad ?? binding.options.pad ?? context.pad;
}

function conditionsOf({ binding, action, context }: Usage): string[] {
	const processed = binding.options.processed ?? context.processed ?? false;
	// The processed flag splits presses as a flag does. No flag's name is empty, so these clash with none.
	const conditions = processed === true ? [] : [processed === "only" ? "" : "!"];
	for (const { when } of [binding.options, action, context]) {
		if (typeIs(when, "string")) conditions.push(when);
	}
	return conditions;
}

function negates(a: Usage, b: Usage): boolean {
	return conditionsOf(a).some((flag) => conditionsOf(b).includes(`!${flag}`));
}

function sharesInput(a: Usage, b: Usage): boolean {
	if (a.keys.size() !== b.keys.size() || (a.shape.form === "combo") !== (b.shape.form === "combo")) return false;
	const inOrder = a.shape.form === "combo" || (a.shape.ordered === true && b.shape.ordered === true);
	const covers = (one: Usage, other: Usage) =>
		one.keys.every((key, index) =>
			inOrder ? overlaps(key, other.keys[index]) : other.keys.some((each) => overlaps(key, each)),
		);
	if (!covers(a, b) || !covers(b, a)) return false;
	const areOpposite = negates(a, b) || negates(b, a);
	const onOtherPads = a.slot.device === "Gamepad" && differs(padOf(a), padOf(b));
	return (
		!areOpposite &&
		!onOtherPads &&
		!differs(a.shape.direction, b.shape.direction) &&
		!differs(a.shape.fingers, b.shape.fingers)
	);
}

/** A tap and a hold of one key never both fire, and a double tap is put on a key in use on purpose. */
function areToldApart({ binding: { options: a } }: Usage, { binding: { options: b } }: Usage): boolean {
	return (
		(a.taps ?? 1) !== (b.taps ?? 1) ||
		(a.tap ?? math.huge) <= (b.hold ?? 0) ||
		(b.tap ?? math.huge) <= (a.hold ?? 0)
	);
}

/** The conflict between two usages, if they have one. */
export function conflictOf(a: Usage, b: Usage): Conflict | undefined {
	const sameAction = a.slot.action === b.slot.action;
	const sameContext = a.context === b.context;
	if ((sameAction && (!sameContext || a.slot.direction === b.slot.direction)) || !sharesInput(a, b)) return undefined;
	if (sameContext) {
		return !areToldApart(a, b)
			? { kind: "duplicate", input: a.shape.label, first: a.slot, second: b.slot }
			: undefined;
	}
	const gap = (a.context.priority ?? 0) - (b.context.priority ?? 0);
	const [high, low] = gap > 0 || (gap === 0 && a.context.sink !== false) ? [a, b] : [b, a];
	// Under a modal context everything is hidden, whatever it binds.
	if (high.context.sink === false || high.context.modal === true) return undefined;
	return { kind: "shadowed", input: a.shape.label, first: high.slot, second: low.slot };
}

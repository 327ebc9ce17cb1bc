import { flagConditions } from "../config/conditionList";
import type { ActionSpec, ContextSpec, Spec } from "../config/Spec";
import { deviceOf } from "../config/specData";
import type { Control } from "../controls/Control";
import type { BindingSlot, Conflict } from "../types/rebinding";

/** One way to fire a binding, and where that binding is. */
export interface Usage {
	readonly slot: BindingSlot;
	readonly context: ContextSpec;
	readonly action: ActionSpec;
	readonly binding: Spec;
	/** A key, a chord or a combo. */
	readonly shape: Spec;
	/** The shape and each binding around it, from the inside out. The options of all of them apply. */
	readonly layers: ReadonlyArray<Spec>;
	/** For each key of the shape, the controls that can be it. */
	readonly keys: ReadonlyArray<ReadonlyArray<Control>>;
}

/** The layers of each shape in a binding. */
function shapesOf(spec: Spec, around: ReadonlyArray<Spec>): Spec[][] {
	const layers = [spec, ...around];
	if (spec.form !== "any" && spec.form !== "unique") return [layers];
	return spec.members.reduce((all, member) => [...all, ...shapesOf(member, layers)], new Array<Spec[]>());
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
		for (const layers of shapesOf(part, part === binding ? [] : [binding])) {
			const [shape] = layers;
			const keys = (shape.form === "key" ? [shape] : shape.members).map((key) => key.controls);
			usages.push({ slot, context, action, binding, shape, layers, keys });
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

function padOf({ layers, context }: Usage): number | undefined {
	return layers.mapFiltered(({ options }) => options.pad)[0] ?? context.pad;
}

/** The flags that a shape's members ask for. Of a choice, only those that every alternative asks for. */
function memberFlags({ form, members }: Spec): string[] {
	const lists = members.map((member) => [...flagConditions(member.options.when), ...memberFlags(member)]);
	const all = lists.reduce((flags, list) => [...flags, ...list], new Array<string>());
	return form === "any" || form === "unique" ? all.filter((flag) => lists.every((list) => list.includes(flag))) : all;
}

function conditionsOf({ binding, shape, layers, action, context }: Usage): string[] {
	const processed = binding.options.processed ?? context.processed ?? false;
	// The processed flag splits presses as a flag does. No flag's name is empty, so these clash with none.
	const conditions = processed === true ? [] : [processed === "only" ? "" : "!"];
	for (const { when } of [...layers.map((layer) => layer.options), action, context]) {
		for (const flag of flagConditions(when)) conditions.push(flag);
	}
	return [...conditions, ...memberFlags(shape)];
}

function negates(a: Usage, b: Usage): boolean {
	const others = conditionsOf(b);
	return conditionsOf(a).some((flag) => others.includes(`!${flag}`));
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

function timingOf({ layers, binding }: Usage): { taps: number; hold: number; tap: number } {
	return {
		taps: layers.reduce((taps, { options }) => taps * (options.taps ?? 1), 1),
		hold: layers.reduce((hold, { options }) => math.max(hold, options.hold ?? 0), 0),
		tap: binding.options.tap ?? math.huge,
	};
}

/** A tap and a hold of one key never both fire, and a double tap is put on a key in use on purpose. */
function areToldApart(first: Usage, second: Usage): boolean {
	const [a, b] = [timingOf(first), timingOf(second)];
	return a.taps !== b.taps || a.tap <= b.hold || b.tap <= a.hold;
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

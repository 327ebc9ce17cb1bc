//!optimize 2
import type { ActionEvent, Phase } from "../types/events";
import type { Action, Binding, Grant, Runtime } from "./model";
import { post } from "./outbox";

/** Posts the action's present state as an event. `cause` is the grant that it is about. */
export function postEvent(runtime: Runtime, action: Action, phase: Phase, cause: Grant, repeats?: number): void {
	const { value, context } = action;
	const { now } = runtime;
	const press = cause.source;
	const event: Writable<ActionEvent> = {
		action: action.name,
		phase,
		context: context && context.name,
		device: press ? press.control.device : runtime.device,
		value,
		cancelled: phase === "Ended" && action.cancelled,
		time: now,
		duration: now - action.startedAt,
		rawInput: press ? press.raw.object : cause.object,
		input: press && press.control.name,
	} as Writable<ActionEvent>;

	if (action.type === "axis1d") event.value1D = value as number;
	else if (action.type === "axis2d" || action.type === "position") event.vec2 = value as Vector2;
	if (press !== undefined) {
		const { position, direction } = press.raw;
		if (press.pad > 0) event.pad = press.pad;
		if (position !== undefined) event.position = new Vector2(position[0], position[1]);
		if (direction !== undefined) event.direction = direction;
		if (cause.released || cause.part!.binding.spec.options.hold !== undefined) event.heldFor = now - cause.time;
	}
	if (repeats !== undefined) event.repeats = repeats;
	if (action.labels !== undefined) event.optional = action.labels;
	if (cause.args !== undefined) event.args = cause.args;
	post(runtime, table.freeze(event));
}

export function postAbort(runtime: Runtime, binding: Binding, progress: number, cancelled: boolean): void {
	const { action, context } = binding;
	if (action.aborted.isEmpty()) return;
	const event = table.freeze({ action: action.name, context: context.name, time: runtime.now, progress, cancelled });
	runtime.outbox.push(() => action.aborted.fire(event));
}

//!optimize 2
import type { ActionType } from "../input/types/events";
import type { Route } from "../network/protocol/Route";

/*
 * edge  = u8: the action's place among its route's 64, times 4, plus an Edge             reliable
 * value = u16: run * 2048 + sequence; then each axis, as a signed count of steps         reliable, or unreliable
 *
 * A reliable value starts an analog action, or settles it. `run` counts its starts and `sequence` its values, so that
 * an unreliable value that is late, or has overtaken its start, is known and dropped.
 */

export const enum Edge {
	Started,
	Changed,
	Ended,
	Cancelled,
}

export const EDGES = 4;
export const ACTIONS_A_ROUTE = 64;
export const RUNS = 32;
export const SEQUENCES = 2048;
/** Every so many values one is reliable, so that no run of losses leaves the server unable to tell new from old. */
export const RELIABLE_EVERY = SEQUENCES / 4;
const STAMP_BYTES = 2;

export type Components = readonly [x: number, y: number, z: number];

/** How an analog action's values travel. */
export interface Analog {
	readonly axes: number;
	/** For each axis. */
	readonly bits: number;
	readonly range: number;
	/** The least seconds between two changes. */
	readonly interval: number;
	readonly reliable: Route;
	readonly unreliable: Route;
}

export interface Replicated {
	readonly name: string;
	readonly type: ActionType;
	readonly edgeRoute: Route;
	/** Its place among the actions of that route. */
	readonly place: number;
	readonly analog?: Analog;
}

export function valueBytes(axes: number, bits: number): number {
	return STAMP_BYTES + math.ceil((axes * bits) / 8);
}

function stepsOf({ bits }: Analog): number {
	return 2 ** (bits - 1) - 1;
}

/** Shortens a value to the action's range. A position is bounded on each axis apart. */
function clampValue({ type: actionType, analog }: Replicated, [x, y, z]: Components): Components {
	const { range } = analog!;
	if (actionType === "position") return [math.clamp(x, -range, range), math.clamp(y, -range, range), 0];
	const excess = math.max(1, math.sqrt(x * x + y * y + z * z) / range);
	return [x / excess, y / excess, z / excess];
}

/** All the axes as one whole number, lowest first. Values that quantize alike are equal. */
export function quantize(action: Replicated, value: Components): number {
	const analog = action.analog!;
	const clamped = clampValue(action, value);
	const steps = stepsOf(analog);
	let packed = 0;
	for (const axis of $range(analog.axes - 1, 0, -1)) {
		packed = packed * 2 ** analog.bits + math.round((clamped[axis] / analog.range) * steps) + steps;
	}
	return packed;
}

export function writeValue(analog: Analog, run: number, sequence: number, packed: number): buffer {
	const bytes = buffer.create(valueBytes(analog.axes, analog.bits));
	buffer.writeu16(bytes, 0, run * SEQUENCES + sequence);
	for (const at of $range(STAMP_BYTES, buffer.len(bytes) - 1)) {
		buffer.writeu8(bytes, at, packed % 256);
		packed = packed.idiv(256);
	}
	return bytes;
}

/** Any bytes give a value in range. */
export function readValue(action: Replicated, source: buffer): Components {
	const analog = action.analog!;
	const steps = stepsOf(analog);
	let packed = 0;
	for (const at of $range(buffer.len(source) - 1, STAMP_BYTES, -1)) packed = packed * 256 + buffer.readu8(source, at);
	const value: [number, number, number] = [0, 0, 0];
	for (const axis of $range(0, analog.axes - 1)) {
		value[axis] = (((packed % 2 ** analog.bits) - steps) / steps) * analog.range;
		packed = packed.idiv(2 ** analog.bits);
	}
	return clampValue(action, value);
}

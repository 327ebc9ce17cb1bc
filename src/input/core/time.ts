//!optimize 2
import type { Runtime, Timed } from "./model";

/** Times this close count as equal, so that thirty steps of 1/60 s are half a second. */
export const TIME_SLACK = 1e-9;

/** The time for a question asked between events. Inside a listener it is the event's time. */
export function currentTime(runtime: Runtime): number {
	return runtime.clock === undefined || runtime.delivering ? runtime.now : math.max(runtime.now, runtime.clock());
}

export function setTimer<T extends Timed>(runtime: Runtime, timed: T, dueAt: number, onDue: (timed: T) => void): void {
	if (timed.dueAt === undefined) runtime.timed.push(timed);
	timed.dueAt = dueAt;
	timed.onDue = onDue;
}

export function clearTimer(runtime: Runtime, timed: Timed): void {
	if (timed.dueAt === undefined) return;
	timed.dueAt = undefined;
	runtime.timed.remove(runtime.timed.indexOf(timed));
}

/** Whatever has the timer that is due first, if that is by `time`. */
export function nextDue(runtime: Runtime, time: number): Timed | undefined {
	let first: Timed | undefined;
	for (const timed of runtime.timed) {
		if (first === undefined ? timed.dueAt! <= time + TIME_SLACK : timed.dueAt! < first.dueAt!) first = timed;
	}
	return first;
}

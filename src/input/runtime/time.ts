//!optimize 2
import type { Grant, Runtime } from "./model";

/** Times this close count as equal, so that thirty steps of 1/60 s are half a second. */
export const TIME_SLACK = 1e-9;

/** The time for a question asked between events. Inside a listener it is the event's time. */
export function currentTime(runtime: Runtime): number {
	return runtime.clock === undefined || runtime.delivering ? runtime.now : math.max(runtime.now, runtime.clock());
}

/** A grant has one timer at most, which ends with it. */
export function setTimer(runtime: Runtime, grant: Grant, dueAt: number, onDue: (grant: Grant) => void): void {
	if (grant.dueAt === undefined) runtime.timed.push(grant);
	grant.dueAt = dueAt;
	grant.onDue = onDue;
}

export function clearTimer(runtime: Runtime, grant: Grant): void {
	if (grant.dueAt === undefined) return;
	grant.dueAt = undefined;
	runtime.timed.remove(runtime.timed.indexOf(grant));
}

/** The grant whose timer is due first, if that is by `time`. */
export function nextDue(runtime: Runtime, time: number): Grant | undefined {
	let first: Grant | undefined;
	for (const grant of runtime.timed) {
		if (first === undefined ? grant.dueAt! <= time + TIME_SLACK : grant.dueAt! < first.dueAt!) first = grant;
	}
	return first;
}

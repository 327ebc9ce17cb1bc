//!optimize 2
import type { Runtime } from "../core/model";
import { deliver } from "../core/outbox";
import { settle } from "../core/settle";
import { clearTimer, nextDue } from "../core/time";

/** Moves the clock on. Each timer fires at its own time, so that the frame rate changes no event. */
export function advance(runtime: Runtime, time: number): void {
	runtime.horizon = time;
	let due = nextDue(runtime, time);
	while (due !== undefined) {
		runtime.now = math.max(runtime.now, due.dueAt!);
		while (due !== undefined) {
			clearTimer(runtime, due);
			due.onDue!(due as never);
			due = nextDue(runtime, runtime.now);
		}
		settle(runtime);
		deliver(runtime);
		due = nextDue(runtime, time);
	}
	if (time > runtime.now) runtime.now = time;
}

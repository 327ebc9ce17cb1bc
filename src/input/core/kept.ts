import type { Raw } from "../types/raw";
import { liveContexts, stands } from "./conditions";
import { activate } from "./holders";
import type { Action, Kept, Runtime } from "./model";
import { settle } from "./settle";
import { clearTimer, setTimer, TIME_SLACK } from "./time";

function forget(runtime: Runtime, kept: Kept): void {
	clearTimer(runtime, kept);
	runtime.kept.remove(runtime.kept.indexOf(kept));
}

/** Switches off the interrupted toggles of one action, or of all. */
export function forgetKept(runtime: Runtime, action?: Action): void {
	for (const kept of [...runtime.kept]) {
		if (action === undefined || kept.latch.action === action) forget(runtime, kept);
	}
}

/** Starts a new run for each kept toggle whose interruptions are all over. */
export function resumeKept(runtime: Runtime): void {
	if (runtime.kept.isEmpty()) return;
	const live = liveContexts(runtime);
	for (const kept of [...runtime.kept]) {
		const { latch } = kept;
		if (latch.part!.binding.retired) forget(runtime, kept);
		if (kept.blurred || kept.unplugged || !stands(runtime, latch, live)) continue;
		if (runtime.now + TIME_SLACK < latch.action.readyAt) {
			setTimer(runtime, kept, latch.action.readyAt, () => resumeKept(runtime));
		} else {
			forget(runtime, kept);
			activate(runtime, latch);
		}
	}
}

/** Focus ends a blur, and so does a press that reaches the game. Any input from a pad shows that it is plugged in. */
export function noteReturn(runtime: Runtime, raw: Raw, pad: number): void {
	const focused = !raw.captured && (raw.kind === "focus" || (raw.kind === "down" && !raw.processed));
	let changed = false;
	for (const kept of runtime.kept) {
		if (kept.blurred && focused) [kept.blurred, changed] = [false, true];
		if (kept.unplugged && kept.latch.source!.pad === pad) [kept.unplugged, changed] = [false, true];
	}
	if (!changed) return;
	resumeKept(runtime);
	settle(runtime);
}

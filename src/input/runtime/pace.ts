import type { Runtime } from "../core/model";
import { markDirty } from "../core/settle";

/** Gives `perSecond` bindings a new frame's time. */
export function setFrameTime(runtime: Runtime, seconds: number): void {
	runtime.frameTime = seconds;
	for (const action of runtime.paced) {
		for (const holder of action.holders) {
			if (holder.part?.binding.spec.options.perSecond) markDirty(runtime, holder, false);
		}
	}
}

/** The seconds since the last frame began, on the engine's clock. */
export function measureFrame(runtime: Runtime): number {
	const now = runtime.clock!();
	const seconds = now - (runtime.frameAt ?? now);
	runtime.frameAt = now;
	return seconds;
}

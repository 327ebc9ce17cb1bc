import type { FireableSignal, Platform } from "../Platform";

const NAMES = new Set(["contextChanged", "deviceChanged", "bindingsChanged"]);

/** Gives a handle its signals, each made when it is first read, since each holds an Instance. */
export function addSignals(handle: object, platform: Platform): ReadonlyMap<string, FireableSignal> {
	const signals = new Map<string, FireableSignal>();
	setmetatable(handle, {
		__index: (_, key) => {
			const name = key as string;
			if (NAMES.has(name) && !signals.has(name)) signals.set(name, platform.createSignal());
			return signals.get(name);
		},
	});
	return signals;
}

import { sortedKeys } from "../../common/sortedKeys";
import type { Runtime } from "../runtime/model";
import { currentTime } from "../runtime/time";
import { Command, Recorder, Recording, RECORDING_VERSION } from "./Recording";

/** The events that would put a fresh handle's keys and sticks where this one's are. */
function heldInput(runtime: Runtime): Command[] {
	const commands = new Array<Command>();
	for (const { control, raw } of runtime.held) {
		if (control.base === undefined) commands.push(raw.gesture === undefined ? raw : { ...raw, state: "begin" });
	}
	for (const { control, raw, x, y } of runtime.readings) {
		if (control.kind === "ranged" && (x !== 0 || y !== 0)) commands.push(raw);
	}
	return commands;
}

export function record(runtime: Runtime): Recorder {
	const start = runtime.now;
	const contexts = runtime.stack.map((_, index) => runtime.stack[runtime.stack.size() - 1 - index].name);
	const flags = sortedKeys(runtime.flags);
	const events = new Array<Recording["events"][number]>();
	const add = (command: Command): void => {
		const event = { ...command, time: runtime.now - start };
		(event as { object?: InputObject }).object = undefined;
		events.push(event);
	};
	for (const command of heldInput(runtime)) add(command);
	runtime.recorders.push(add);

	let recording: Recording | undefined;
	const finish = (): Recording => {
		if (recording === undefined) {
			runtime.recorders.remove(runtime.recorders.indexOf(add));
			recording = { version: RECORDING_VERSION, duration: currentTime(runtime) - start, contexts, flags, events };
		}
		return recording;
	};
	return {
		stop() {
			return finish();
		},
		destroy() {
			finish();
		},
	};
}

import * as services from "@rbxts/services";
import type { Device } from "../../input/types/events";
import { PADS } from "./pads";

const DEVICES: Record<string, Device | undefined> = { Gamepad: "Gamepad", MicroGamepad: "Gamepad", Touch: "Touch" };

/** The device that the engine would show prompts for. */
export function preferredDevice(): Device {
	return DEVICES[services.UserInputService.PreferredInput.Name] ?? "KBM";
}

/**
 * Reports when the engine prefers another device because one was plugged in or out. A change that input caused is left
 * to the runtime, which can tell a deliberate move from drift.
 */
export function watchPreferredDevice(prefer: (device: Device) => void): RBXScriptConnection {
	const { UserInputService } = services;
	return UserInputService.GetPropertyChangedSignal("PreferredInput").Connect(() => {
		const last = UserInputService.GetLastInputType().Name;
		const lastDevice = PADS.has(last) ? "Gamepad" : (DEVICES[last] ?? "KBM");
		if (lastDevice !== preferredDevice()) prefer(preferredDevice());
	});
}

import * as services from "@rbxts/services";
import type { Device } from "../../input/types/events";
import { PADS } from "./pads";

const DEVICES: Record<string, Device | undefined> = { Gamepad: "Gamepad", MicroGamepad: "Gamepad", Touch: "Touch" };

/** The device that the engine would show prompts for. */
export function preferredDevice(): Device {
	return DEVICES[services.UserInputService.PreferredInput.Name] ?? "KBM";
}

/** The device behind a UserInputType. Focus, text and motion sensors have none. */
function deviceOf(inputType: string): Device | undefined {
	if (PADS.has(inputType)) return "Gamepad";
	return inputType === "Keyboard" || inputType.sub(1, 5) === "Mouse" ? "KBM" : DEVICES[inputType];
}

/**
 * Reports when the engine prefers another device because one was plugged in or out. A change that input caused is left
 * to the runtime, which can tell a deliberate move from drift.
 */
export function watchPreferredDevice(prefer: (device: Device) => void): RBXScriptConnection[] {
	const { UserInputService } = services;
	return [
		UserInputService.GetPropertyChangedSignal("PreferredInput").Connect(() => {
			if (deviceOf(UserInputService.GetLastInputType().Name) !== preferredDevice()) prefer(preferredDevice());
		}),
		// A pad that is plugged back in can still be the last input, which the check above takes for drift.
		UserInputService.GamepadConnected.Connect(() => {
			if (preferredDevice() === "Gamepad") prefer("Gamepad");
		}),
	];
}

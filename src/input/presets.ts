import type { ContextConfig } from "./types/config";

function deepFreeze<T extends object>(value: T): T {
	for (const [, child] of value as unknown as Map<unknown, unknown>) {
		if (typeIs(child, "table")) deepFreeze(child);
	}
	return table.freeze(value);
}

/** Two ready-made contexts. They are frozen: copy one to change it. Neither uses a key that Roblox always reserves. */
export const presets = deepFreeze({
	Gameplay: {
		name: "Gameplay",
		priority: 50,
		enabledByDefault: true,
		bindings: {
			Move: [{ up: "W", down: "S", left: "A", right: "D" }, "Thumbstick1", "TouchThumbstick"],
			Sprint: ["Shift", "ButtonL3"],
			Jump: ["Space", "ButtonA", "TouchJump"],
			Attack: ["MouseButton1", "ButtonR2", { gesture: "Tap" }],
			Interact: ["E", "ButtonX", { gesture: "LongPress" }],
			Ability1: ["One", "ButtonL1"],
			Ability2: ["Two", "ButtonR1"],
			Ability3: ["Three", "ButtonL2"],
			Ability4: ["Four", "DPadLeft"],
			Ability5: ["Five", "DPadRight"],
			ToggleInventory: ["B", "DPadUp"],
			ToggleMap: ["M", "DPadDown"],
			ToggleDebug: ["F3"],
			OpenMenu: ["P", "ButtonY"],
		},
	},
	Menu: {
		name: "Menu",
		priority: 100,
		enabledByDefault: false,
		bindings: {
			NavigateUp: [
				"Up",
				"W",
				"DPadUp",
				{ key: "Thumbstick1Up", dominant: true },
				{ gesture: "Swipe", direction: "Up" },
			],
			NavigateDown: [
				"Down",
				"S",
				"DPadDown",
				{ key: "Thumbstick1Down", dominant: true },
				{ gesture: "Swipe", direction: "Down" },
			],
			NavigateLeft: [
				"Left",
				"A",
				"DPadLeft",
				{ key: "Thumbstick1Left", dominant: true },
				{ gesture: "Swipe", direction: "Left" },
			],
			NavigateRight: [
				"Right",
				"D",
				"DPadRight",
				{ key: "Thumbstick1Right", dominant: true },
				{ gesture: "Swipe", direction: "Right" },
			],
			Submit: ["Return", "Space", "ButtonA", { gesture: "Tap" }],
			Cancel: ["Backspace", "ButtonB"],
			OpenMenu: ["P", "ButtonY"],
		},
	},
} as const satisfies Record<string, ContextConfig>);

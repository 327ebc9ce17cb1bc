/** The phases, for those who prefer a constant to a string. */
export const ActionPhase = table.freeze({ Started: "Started", Changed: "Changed", Ended: "Ended" } as const);

/** The names of the presets' actions. */
export const Actions = table.freeze({
	Move: "Move",
	Sprint: "Sprint",
	Jump: "Jump",
	Attack: "Attack",
	Interact: "Interact",
	Ability1: "Ability1",
	Ability2: "Ability2",
	Ability3: "Ability3",
	Ability4: "Ability4",
	Ability5: "Ability5",
	ToggleInventory: "ToggleInventory",
	ToggleMap: "ToggleMap",
	ToggleDebug: "ToggleDebug",
	OpenMenu: "OpenMenu",
	NavigateUp: "NavigateUp",
	NavigateDown: "NavigateDown",
	NavigateLeft: "NavigateLeft",
	NavigateRight: "NavigateRight",
	Submit: "Submit",
	Cancel: "Cancel",
} as const);

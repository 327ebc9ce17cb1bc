--- The actions that `driveCharacter` follows: an axis2d and a button. One that is left out stays with Roblox.
export type CharacterActions = { move: string?, jump: string? }

--- What `require` returns.
export type Keywire = {
	createInput: (config: InputConfig, options: InputOptions?) -> Input,
	driveCharacter: (input: Input, actions: CharacterActions) -> Connection,
	createNetwork: (config: NetworkConfig) -> Network,
	createLoopback: (config: NetworkConfig) -> Loopback<any>,
	createCodec: (schema: Schema) -> Codec<any>,
	cleanBindings: (config: InputConfig, save: unknown, options: { keepUnknown: boolean? }?) -> CleanResult,
	actionSystem: ActionSystem,
	middleware: BuiltInMiddleware,
	Drop: Drop,
	presets: { Gameplay: ContextConfig, Menu: ContextConfig },
	ActionPhase: { Started: "Started", Changed: "Changed", Ended: "Ended" },
	Actions: {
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
	},
}

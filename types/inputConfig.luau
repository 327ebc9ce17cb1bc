--- Such as `"Space"` or `"ButtonA"`, in any case. Keywire checks a name as it reads it.
export type InputName = string
--- One input: by name, as a KeyCode or UserInputType, or as an enum value.
export type InputRef = InputName | EnumItem | number
--- A function, or the name of a flag. `"!name"` holds while the flag is off.
export type Condition = string | () -> boolean
--- One condition, or a list that must all hold. Any table passes, since a list may mix names and functions.
export type Conditions = Condition | {}
export type ProcessedMode = true | false | "only"

--- Times are in seconds.
export type BindingOptions = {
	taps: number?,
	gap: number?,
	hold: number?,
	tap: number?,
	on: ("press" | "release")?,
	repeatAfter: number?,
	repeatEvery: number?,
	toggle: boolean?,
	keep: boolean?,
	only: boolean?,
	locked: boolean?,
	exact: boolean?,
	opposite: ("cancel" | "last" | "first")?,
	perSecond: boolean?,
	dominant: boolean?,
	deadzone: number?,
	pressedThreshold: number?,
	releasedThreshold: number?,
	curve: number?,
	scale: (number | { number } | Vector2 | Vector3)?,
	pad: number?,
	when: Conditions?,
	processed: ProcessedMode?,
}

--- A binding that is a table, or a list of alternatives. It spells out `BindingOptions` because the old solver widens
--- string literals that meet an intersection.
export type BindingTable = {
	key: InputRef?,
	button: (string | GuiButton)?,
	stick: (string | GuiObject)?,
	drag: (string | GuiObject)?,
	ordered: boolean?,
	gesture: Gesture?,
	direction: (SwipeDirection | EnumItem)?,
	fingers: number?,
	delta: boolean?,
	up: (InputRef | {})?,
	down: (InputRef | {})?,
	left: (InputRef | {})?,
	right: (InputRef | {})?,
	forward: (InputRef | {})?,
	backward: (InputRef | {})?,
	positive: (InputRef | {})?,
	negative: (InputRef | {})?,
	device: Device?,
	axis1D: InputRef?,
	axis2D: InputRef?,
	showTouchButton: boolean?,
	showTouchStick: boolean?,
	virtualButtonKey: InputRef?,
	taps: number?,
	gap: number?,
	hold: number?,
	tap: number?,
	on: ("press" | "release")?,
	repeatAfter: number?,
	repeatEvery: number?,
	toggle: boolean?,
	keep: boolean?,
	only: boolean?,
	locked: boolean?,
	exact: boolean?,
	opposite: ("cancel" | "last" | "first")?,
	perSecond: boolean?,
	dominant: boolean?,
	deadzone: number?,
	pressedThreshold: number?,
	releasedThreshold: number?,
	curve: number?,
	scale: (number | { number } | Vector2 | Vector3)?,
	pad: number?,
	when: Conditions?,
	processed: ProcessedMode?,
}

--- The lists that a `BindingTable` can hold. They stand apart because the old solver refuses a list that mixes names
--- and tables wherever the list is optional.
export type BindingLists = {
	any: { Binding },
	chord: { Binding },
	combo: { Binding },
	unique: { Binding },
	optional: { Binding },
	keys: { { InputRef } },
	mouseButtons: { InputRef },
	buttons: { InputRef },
	gestures: { Gesture },
}

--- Any table passes, since the new solver refuses right ones when it has two table types to choose from.
export type Binding = InputRef | BindingTable | BindingLists | {}

export type ActionConfig = {
	type: ActionType?,
	carry: boolean?,
	merge: ("strongest" | "sum")?,
	cooldown: number?,
	label: string?,
	order: number?,
	hidden: boolean?,
	when: Conditions?,
	sync: boolean?,
	replicate: (boolean | { range: number?, perSecond: number? })?,
}

export type ContextConfig = {
	name: string,
	priority: number?,
	enabledByDefault: boolean?,
	sink: boolean?,
	modal: boolean?,
	exact: boolean?,
	processed: ProcessedMode?,
	pad: number?,
	when: Conditions?,
	queue: boolean?,
	maxActionsPerPress: number?,
	hideFromDefaultControls: boolean?,
	mouse: ("locked" | "free")?,
	bindings: { [string]: { Binding } }?,
}

--- `contexts` can be empty. If it were optional, the old solver would refuse lists that mix names and tables.
export type InputConfig = {
	contexts: { ContextConfig },
	actions: { [string]: ActionConfig }?,
	flags: { [string]: boolean }?,
}

export type InputOptions = { source: ("engine" | "manual")? }

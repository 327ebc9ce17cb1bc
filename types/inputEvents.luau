export type Device = "KBM" | "Gamepad" | "Touch"
export type Phase = "Started" | "Changed" | "Ended"
export type ActionType = "button" | "axis1d" | "axis2d" | "axis3d" | "position"
export type ActionValue = boolean | number | Vector2 | Vector3
export type SwipeDirection = "Up" | "Down" | "Left" | "Right"
export type Gesture = "Tap" | "LongPress" | "Swipe" | "Pan" | "Pinch" | "Rotate"

--- One step in an action's run. The table is frozen, and times are in seconds.
export type ActionEvent = {
	action: string,
	phase: Phase,
	context: string?,
	device: Device,
	value: ActionValue,
	cancelled: boolean,
	time: number,
	duration: number,
	vec2: Vector2?,
	value1D: number?,
	rawInput: InputObject?,
	input: string?,
	pad: number?,
	position: Vector2?,
	direction: SwipeDirection?,
	heldFor: number?,
	repeats: number?,
	optional: { string }?,
	args: { any }?,
}

--- An ordered chord or a hold that ended before it fired.
export type AbortEvent = { action: string, context: string, time: number, progress: number, cancelled: boolean }

--- What `input:emit` takes.
export type Emitted = {
	action: string,
	phase: Phase,
	value: ActionValue?,
	vec2: Vector2?,
	value1D: number?,
	cancelled: boolean?,
	rawInput: InputObject?,
}

--- What `input:feed` takes.
export type RawInput = {
	kind: "down" | "up" | "move" | "gesture" | "blur" | "focus" | "disconnect",
	input: InputRef?,
	button: (string | GuiButton)?,
	stick: (string | GuiObject)?,
	drag: (string | GuiObject)?,
	gesture: Gesture?,
	state: ("begin" | "change" | "end" | "cancel")?,
	x: number?,
	y: number?,
	direction: SwipeDirection?,
	fingers: number?,
	finger: number?,
	position: { number }?,
	pad: number?,
	processed: boolean?,
	ui: boolean?,
	captured: boolean?,
	cancelled: boolean?,
}

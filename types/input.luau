export type Device = "KBM" | "Gamepad" | "Touch"
export type Phase = "Started" | "Changed" | "Ended"
export type ActionType = "button" | "axis1d" | "axis2d" | "axis3d" | "position"
export type ActionValue = boolean | number | Vector2 | Vector3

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
	direction: ("Up" | "Down" | "Left" | "Right")?,
	heldFor: number?,
	repeats: number?,
	optional: { string }?,
	args: { any }?,
}

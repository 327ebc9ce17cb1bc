// The parts of a generated Luau module that no config changes. It requires nothing, so it can be put anywhere.

export const COMMON = `export type Connection = { Connected: boolean, Disconnect: (self: Connection) -> () }
export type Phase = "Started" | "Changed" | "Ended"`;

export const INPUT_TYPES = `export type ActionEvent<Value> = {
	action: string,
	phase: Phase,
	context: string?,
	device: "KBM" | "Gamepad" | "Touch",
	value: Value,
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
export type AbortEvent = { action: string, context: string, time: number, progress: number, cancelled: boolean }

export type Action<Value> = {
	on: (self: any, listener: (event: ActionEvent<Value>) -> ()) -> Connection,
	onStarted: (self: any, listener: (event: ActionEvent<Value>) -> ()) -> Connection,
	onChanged: (self: any, listener: (event: ActionEvent<Value>) -> ()) -> Connection,
	onEnded: (self: any, listener: (event: ActionEvent<Value>) -> ()) -> Connection,
	onAborted: (self: any, listener: (event: AbortEvent) -> ()) -> Connection,
	isPressed: (self: any) -> boolean,
	justPressed: (self: any) -> boolean,
	justReleased: (self: any) -> boolean,
	getValue: (self: any) -> Value,
	getProgress: (self: any) -> number,
	getCooldown: (self: any) -> number,
	consume: (self: any, withinSeconds: number?) -> boolean,
	release: (self: any) -> (),
}
export type Button = Action<boolean> & { trigger: (self: any, ...any) -> () }

export type Context = {
	enable: (self: any, options: { exclusive: boolean? }?) -> (),
	disable: (self: any) -> (),
	isEnabled: (self: any) -> boolean,
}`;

export const REQUEST_TYPES = `export type InvokeResult<Reply> =
	{ ok: true, value: Reply }
	| { ok: false, code: "timeout" | "left" | "dropped" | "failed" }
export type InvokeListResult<Values> =
	{ ok: true, values: Values }
	| { ok: false, code: "timeout" | "left" | "dropped" | "failed" }`;

export const REPLICATED_TYPES = `export type ReplicatedEvent<Value> = {
	action: string,
	phase: Phase,
	value: Value,
	cancelled: boolean,
	time: number,
	duration: number,
	vec2: Vector2?,
	value1D: number?,
}

export type ReplicatedAction<Value> = {
	onAction: (self: any, listener: (player: Player, event: ReplicatedEvent<Value>) -> ()) -> Connection,
	getValue: (self: any, player: Player) -> Value,
}`;

export const BIND = `--- An object for each name. Its methods call the handle's, with the name first or, for \`afterPlayer\`, second.
local function bind(handle: any, names: { string }, first: { [string]: string }, afterPlayer: { string }): any
	local methods: any = {}
	for own, method in first do
		methods[own] = function(self: any, ...: any): ...any
			return handle[method](handle, self.name, ...)
		end
	end
	for _, method in afterPlayer do
		methods[method] = function(self: any, player: any, ...: any): ...any
			return handle[method](handle, player, self.name, ...)
		end
	end
	local metatable = { __index = methods }
	local bound: any = {}
	for _, name in names do
		bound[name] = setmetatable({ name = name }, metatable)
	end
	return table.freeze(bound)
end

local Types = {}`;

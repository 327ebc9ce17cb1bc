-- Only Scriptable bindings drive an action here: keys do not, and its state does not reach the server.
local Enum = require("../types/Enum")
local Node = require("../tree/Node")
local typeOf = require("../types/typeOf")

local function restOf(action)
	local globals = action.realm.globals
	return ({
		Bool = false,
		Direction1D = 0,
		Direction2D = globals.Vector2.zero,
		Direction3D = globals.Vector3.zero,
		ViewportPosition = -globals.Vector2.one,
	})[action.instance.Type.Name]
end

local function GetState(action)
	return if action.state == nil then restOf(action) else action.state
end

local function drive(action, state)
	if typeOf(state) ~= typeOf(restOf(action)) then
		error(`A {action.instance.Type.Name} action takes a {typeOf(restOf(action))}, not a {typeOf(state)}`, 0)
	end
	local context = action.instance:FindFirstAncestorOfClass("InputContext")
	if not action.instance.Enabled or (context and not context.Enabled) or state == GetState(action) then
		return
	end
	action.state = state
	if type(state) == "boolean" then
		Node.fire(action, if state then "Pressed" else "Released")
	end
	Node.fire(action, "StateChanged", state)
end

local function setEnabled(action, enabled)
	if not enabled then
		drive(action, restOf(action))
	end
	if enabled ~= action.instance.Enabled then
		Node.set(action, "Enabled", enabled)
	end
end

return {
	properties = { Enabled = { default = true, set = setEnabled }, Type = { default = Enum.InputActionType.Bool } },
	methods = { GetState = GetState },
	events = { "Pressed", "Released", "StateChanged" },
	drive = drive,
}

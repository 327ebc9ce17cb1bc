local Enum = require("../types/Enum")
local touchControls = require("./touchControls")

local STICK_DEAD_ZONE = 0.2

local ACTIONS = {
	{ name = "moveAction", result = "Pass", keys = { "W", "A", "S", "D", "Up", "Down" } },
	{ name = "jumpKey", result = "Pass", keys = { "Space" } },
	{ name = "jumpAction", result = "Sink", keys = { "ButtonA" } },
	{ name = "moveThumbstick", result = "Sink", keys = { "Thumbstick1" } },
	{ name = "RbxCameraKeypress", result = "Sink", keys = { "Left", "Right", "I", "O" } },
	{ name = "RbxCameraThumbstick", result = "Pass", keys = { "Thumbstick2" } },
	{ name = "RbxCameraGamepadZoom", result = "Sink", keys = { "ButtonR3" } },
}

local function bindShiftLock(client, hold)
	client:service("ContextActionService"):BindAction("MouseLockSwitchAction", function(_, state, input)
		hold[input.KeyCode.Name] = state == Enum.UserInputState.Begin or nil
		return if state == Enum.UserInputState.Begin
			then Enum.ContextActionResult.Sink
			else Enum.ContextActionResult.Pass
	end, false, Enum.KeyCode.LeftShift, Enum.KeyCode.RightShift)
end

--- Binds what Roblox's own controls and camera bind. Returns the set of key names that they believe are in use.
return function(client)
	local hold = {}
	for _, action in ACTIONS do
		local keyCodes = {}
		for index, name in action.keys do
			keyCodes[index] = Enum.KeyCode[name]
		end
		client:service("ContextActionService"):BindAction(action.name, function(_, state, input)
			-- Only the lowest pad walks the character.
			local isWalking = input.KeyCode == Enum.KeyCode.Thumbstick1
			if isWalking and input.UserInputType ~= client.userInput.instance:GetConnectedGamepads()[1] then
				return Enum.ContextActionResult.Pass
			end
			local isPushed = state == Enum.UserInputState.Change
				and math.sqrt(input.Position.X ^ 2 + input.Position.Y ^ 2) > STICK_DEAD_ZONE
			hold[input.KeyCode.Name] = state == Enum.UserInputState.Begin or isPushed or nil
			return Enum.ContextActionResult[action.result]
		end, false, table.unpack(keyCodes))
	end
	if client.hardware.shiftLock then
		bindShiftLock(client, hold)
	end
	if client.hardware.device == "Touch" then
		client.touchControls = touchControls(client, hold)
	end
	return hold
end

-- As Roblox's reference has it today, which is more than Lune's reflection data knows.
local Enum = require("../types/Enum")
local InputAction = require("./InputAction")
local Node = require("../tree/Node")
local roblox = require("@lune/roblox")

local function setPressed(binding, value)
	Node.set(binding, "PressedThreshold", math.max(value, binding.instance.ReleasedThreshold))
end

local function setReleased(binding, value)
	Node.set(binding, "ReleasedThreshold", math.min(value, binding.instance.PressedThreshold))
end

local properties = {
	ClampMagnitudeToOne = { default = true },
	DisplayImage = { default = roblox.Content.none },
	DisplayName = { default = "" },
	PointerIndex = { default = 0 },
	PressedThreshold = { default = 0.5, set = setPressed },
	ReleasedThreshold = { default = 0.2, set = setReleased },
	ResponseCurve = { default = 1 },
	Scale = { default = 1 },
	Type = { default = Enum.InputBindingType.Automatic },
	UIButton = { type = "Instance" },
	UIModifier = { type = "Instance" },
	Vector2Scale = { default = roblox.Vector2.one },
	Vector3Scale = { default = roblox.Vector3.one },
}
for name in string.gmatch("KeyCode Up Down Left Right Forward Backward PrimaryModifier SecondaryModifier", "%w+") do
	properties[name] = { default = Enum.KeyCode.None }
end

local function Fire(binding, state)
	if binding.instance.Type ~= Enum.InputBindingType.Scriptable then
		error("InputBinding:Fire needs a binding whose Type is Scriptable", 3)
	elseif binding.parent == nil or binding.parent.className ~= "InputAction" then
		error("InputBinding:Fire needs a binding whose parent is an InputAction", 3)
	end
	InputAction.drive(binding.parent, state)
end

return { properties = properties, methods = { Fire = Fire } }

local Enum = require("../types/Enum")

local function IsModifierKeyDown(node, modifier)
	local name = ({ Shift = "Shift", Ctrl = "Control", Alt = "Alt", Meta = "Meta" })[modifier.Name]
	local held = node.realm.userInput.held
	return held[Enum.KeyCode[`Left{name}`]] ~= nil or held[Enum.KeyCode[`Right{name}`]] ~= nil
end

return { methods = { IsModifierKeyDown = IsModifierKeyDown } }

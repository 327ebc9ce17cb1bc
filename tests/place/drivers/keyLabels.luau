-- What a key is called and how it looks, on a client's keyboard layout and brand of pad.
local Enum = require("../types/Enum")

local keyLabels = {}

local LAYOUTS = { QWERTY = {}, AZERTY = { Q = "A", A = "Q", W = "Z", Z = "W", Semicolon = "M", M = "," } }
local BRANDS = {
	Xbox = {},
	PlayStation = {
		ButtonA = "ButtonCross",
		ButtonB = "ButtonCircle",
		ButtonX = "ButtonSquare",
		ButtonY = "ButtonTriangle",
	},
}

function keyLabels.isOnPad(keyCode)
	return keyCode.Value >= Enum.KeyCode.ButtonX.Value and keyCode.Value <= Enum.KeyCode.Thumbstick2.Value
end

function keyLabels.text(client, keyCode)
	local name, value = keyCode.Name, keyCode.Value
	if keyLabels.isOnPad(keyCode) then
		return BRANDS[client.hardware.padBrand][name] or name
	elseif value >= Enum.KeyCode.Space.Value and value <= Enum.KeyCode.Tilde.Value then
		return LAYOUTS[client.hardware.layout][name] or string.upper(string.char(value))
	end
	return if client.place.options.namesSilentKeys then name else ""
end

function keyLabels.image(client, keyCode)
	if not keyLabels.isOnPad(keyCode) then
		return ""
	end
	return `rbxasset://textures/ui/Controls/{client.hardware.padBrand}/{keyLabels.text(client, keyCode)}.png`
end

return keyLabels

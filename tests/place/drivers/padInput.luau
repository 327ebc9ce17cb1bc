local Enum = require("../types/Enum")
local delivery = require("./delivery")

--- The one InputObject that a pad has for a button or a stick. Plugs the pad in if it is not.
return function(client, keyCode, padNumber)
	local padType = Enum.UserInputType[`Gamepad{padNumber or 1}`]
	client:plugPad(padNumber)
	local pad = client.userInput.pads[padType]
	pad[keyCode] = pad[keyCode] or delivery.newInput(client, padType, keyCode)
	return pad[keyCode]
end

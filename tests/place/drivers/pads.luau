-- Sticks, triggers and plugs. Options: `pad` (1) and `processed`.
local Enum = require("../types/Enum")
local Node = require("../tree/Node")
local delivery = require("./delivery")
local padInput = require("./padInput")

local pads = {}

local STATES = Enum.UserInputState

local function notePlugs(client)
	local service = client.userInput
	local anyPad = next(service.pads) ~= nil
	Node.set(service, "GamepadEnabled", anyPad)
	if client.place.options.prefersPluggedPad then
		local builtIn = if service.values.TouchEnabled then "Touch" else "KeyboardAndMouse"
		Node.set(service, "PreferredInput", Enum.PreferredInput[if anyPad then "Gamepad" else builtIn])
	end
end

function pads:plugPad(padNumber)
	local service, padType = self.userInput, Enum.UserInputType[`Gamepad{padNumber or 1}`]
	if service.pads[padType] == nil then
		service.pads[padType] = {}
		notePlugs(self)
		Node.fire(service, "GamepadConnected", padType)
		self:settle()
	end
end

function pads:unplugPad(padNumber)
	local service, padType = self.userInput, Enum.UserInputType[`Gamepad{padNumber or 1}`]
	local pad = service.pads[padType] or error(`{padType.Name} is not plugged in`, 2)
	if self.place.options.endsOnUnplug then
		delivery.endHeld(self, function(input)
			return input.UserInputType == padType
		end)
	end
	for _, input in pad do
		delivery.hold(self, input, nil)
	end
	service.pads[padType] = nil
	notePlugs(self)
	Node.fire(service, "GamepadDisconnected", padType)
	self:settle()
end

--- Up is positive, and there is no dead zone.
function pads:moveStick(name, x, y, options)
	assert(name == "Thumbstick1" or name == "Thumbstick2", 'a stick is "Thumbstick1" or "Thumbstick2"')
	local input = padInput(self, Enum.KeyCode[name], options and options.pad)
	delivery.moveTo(input, x, y, 0)
	delivery.send(self, input, STATES.Change, options and options.processed)
end

--- Always Changed; Began only at a full pull; Ended on coming back to rest, whether or not it Began.
function pads:pullTrigger(name, amount, options)
	assert(name == "ButtonL2" or name == "ButtonR2", 'a trigger is "ButtonL2" or "ButtonR2"')
	local input = padInput(self, Enum.KeyCode[name], options and options.pad)
	local processed, wasPulled = options and options.processed, input.values.Position.Z > 0
	delivery.moveTo(input, 0, 0, amount)
	delivery.send(self, input, STATES.Change, processed)
	if amount >= 1 and not delivery.hold(self, input, input) then
		delivery.send(self, input, STATES.Begin, processed)
	elseif amount <= 0 and wasPulled then
		delivery.hold(self, input, nil)
		delivery.send(self, input, STATES.End, processed)
	end
end

return pads

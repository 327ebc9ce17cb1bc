-- Mouse movement and the wheel. Option: `processed`.
local Enum = require("../types/Enum")
local delivery = require("./delivery")

local mouse = {}

--- By pixels. A locked mouse stays where it is.
function mouse:moveMouse(deltaX, deltaY, options)
	local service, Vector3 = self.userInput, self.globals.Vector3
	local isLocked = service.values.MouseBehavior ~= Enum.MouseBehavior.Default
	if not isLocked then
		service.mouseX += deltaX
		service.mouseY += deltaY
	end
	service.movement = service.movement or delivery.newInput(self, Enum.UserInputType.MouseMovement)
	local values = service.movement.values
	values.Position = Vector3.new(service.mouseX, service.mouseY, 0)
	values.Delta = if isLocked or self.place.options.deltaWhileUnlocked
		then Vector3.new(deltaX, deltaY, 0)
		else Vector3.zero
	delivery.send(self, service.movement, Enum.UserInputState.Change, options and options.processed)
end

--- Forward is positive.
function mouse:scroll(notches, options)
	local service = self.userInput
	service.wheel = service.wheel or delivery.newInput(self, Enum.UserInputType.MouseWheel)
	service.wheel.values.Position = self.globals.Vector3.new(service.mouseX, service.mouseY, notches)
	delivery.send(self, service.wheel, Enum.UserInputState.Change, options and options.processed)
end

return mouse

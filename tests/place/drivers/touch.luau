-- Fingers, gestures and motion sensors. A gesture fires only its own event: the place does not recognise one from fingers.
local Enum = require("../types/Enum")
local Node = require("../tree/Node")
local delivery = require("./delivery")
local pointer = require("./pointer")
local roblox = require("@lune/roblox")

local touch = {}

local STATES = Enum.UserInputState

local Finger = {}
Finger.__index = Finger

local function isDown(finger)
	return finger.client.userInput.held[finger.node] ~= nil
end

--- Moves within the GuiObject that it is on, if any.
function Finger:move(x, y)
	if isDown(self) then
		delivery.moveTo(self.node, x, y, 0)
		Node.set(self.node, "UserInputState", STATES.Change)
		if self.node.gui then
			Node.fire(self.node.gui, "InputChanged", self.input)
		end
		delivery.send(self.client, self.node, STATES.Change, self.processed)
	end
end

--- Slides off its GuiObject, onto `gui` if given. Both hear of it while the input's state is Change.
function Finger:slide(gui)
	if isDown(self) then
		Node.set(self.node, "UserInputState", STATES.Change)
		pointer.leave(self.node)
		if gui then
			pointer.enter(self.client, self.node, gui)
		end
		delivery.send(self.client, self.node, STATES.Change, self.processed)
	end
end

function Finger:lift()
	if delivery.hold(self.client, self.node, nil) then
		Node.set(self.node, "UserInputState", STATES.End)
		pointer.leave(self.node)
		delivery.send(self.client, self.node, STATES.End, self.processed)
	end
end

--- Puts a finger down and returns it. Options: `gui`, `under` for a GuiObject beneath that hears it land too, and
--- `processed`.
function touch:touch(x, y, options)
	local node = delivery.newInput(self, Enum.UserInputType.Touch)
	local processed = options and options.processed
	node.values.Position, node.values.UserInputState = self.globals.Vector3.new(x, y, 0), STATES.Begin
	local gui = options and options.gui or not processed and self.touchControls and self.touchControls.at(x, y)
	if options and options.under then
		pointer.enter(self, node, options.under)
	end
	if gui then
		pointer.enter(self, node, gui)
	end
	delivery.hold(self, node, node)
	delivery.send(self, node, STATES.Begin, processed)
	return setmetatable({ client = self, node = node, input = node.instance, processed = processed }, Finger)
end

function touch:touchButton(gui)
	return self:touch(0, 0, { gui = gui })
end

local function touchMiddle(client, name)
	local gui = (client.touchControls or error('only a client that joins with device "Touch" has these', 3))[name]
	local middle = gui.AbsolutePosition + gui.AbsoluteSize / 2
	return client:touch(middle.X, middle.Y), middle
end

--- Puts a thumb on Roblox's stick and tilts it, with up positive and 1 a full push. The finger has `:tilt(x, y)` too.
function touch:touchStick(x, y)
	local finger, middle = touchMiddle(self, "stick")
	local reach = self.touchControls.reach
	function finger.tilt(_, toX, toY)
		finger:move(middle.X + toX * reach, middle.Y - toY * reach)
	end
	finger:tilt(x, y)
	return finger
end

function touch:touchJump()
	return (touchMiddle(self, "button"))
end

local function gesture(client, event, options, ...)
	local arguments = table.pack(...)
	arguments[arguments.n + 1] = options ~= nil and options.processed == true
	delivery.noteInputType(client, Enum.UserInputType.Touch)
	Node.fire(client.userInput, event, table.unpack(arguments, 1, arguments.n + 1))
	client:settle()
end

local function positions(options, fingers)
	return options and options.positions or table.create(options and options.fingers or fingers, roblox.Vector2.zero)
end

-- A `state` is "Begin", "Change", "End" or "Cancel", and a `total` runs from the gesture's start.
-- Options: `positions` or `fingers`, `velocity` and `processed`.

function touch:tapScreen(options)
	gesture(self, "TouchTap", options, positions(options, 1))
end

function touch:swipe(direction, options)
	gesture(self, "TouchSwipe", options, Enum.SwipeDirection[direction], #positions(options, 1))
end

function touch:longPress(state, options)
	gesture(self, "TouchLongPress", options, positions(options, 1), STATES[state])
end

function touch:pan(state, total, options)
	local velocity = options and options.velocity or roblox.Vector2.zero
	gesture(self, "TouchPan", options, positions(options, 1), total, velocity, STATES[state])
end

function touch:pinch(state, total, options)
	gesture(self, "TouchPinch", options, positions(options, 2), total, options and options.velocity or 0, STATES[state])
end

function touch:rotate(state, total, options)
	gesture(
		self,
		"TouchRotate",
		options,
		positions(options, 2),
		total,
		options and options.velocity or 0,
		STATES[state]
	)
end

--- `sensor` is "Accelerometer" or "Gyro".
function touch:tilt(sensor, x, y, z)
	local input = delivery.newInput(self, Enum.UserInputType[sensor])
	delivery.moveTo(input, x, y, z)
	delivery.send(self, input, STATES.Change)
end

return touch

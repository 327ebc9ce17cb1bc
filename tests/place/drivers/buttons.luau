-- Keys, mouse buttons and pad buttons, by name. Options: `pad` (1), `processed`, and `gui` for MouseButton1.
local Enum = require("../types/Enum")
local Node = require("../tree/Node")
local delivery = require("./delivery")
local keyLabels = require("./keyLabels")
local padInput = require("./padInput")
local pointer = require("./pointer")

local buttons = {}

local TYPES, STATES = Enum.UserInputType, Enum.UserInputState
local NO_OPTIONS = table.freeze({})
local MOUSE_BUTTONS =
	{ MouseButton1 = TYPES.MouseButton1, MouseButton2 = TYPES.MouseButton2, MouseButton3 = TYPES.MouseButton3 }
local TRIGGERS = { ButtonL2 = true, ButtonR2 = true }

local function sendPadButton(client, keyCode, isDown, options)
	assert(not string.find(keyCode.Name, "^Thumbstick"), "a stick is moved with moveStick")
	local input = padInput(client, keyCode, options.pad)
	delivery.moveTo(input, 0, 0, if isDown then 1 else 0)
	delivery.hold(client, input, if isDown then input else nil)
	local selected = Node.of(client.guiService.values.SelectedObject)
	delivery.send(client, input, if isDown then STATES.Begin else STATES.End, options.processed)
	if selected and keyCode == Enum.KeyCode.ButtonA and not isDown then
		Node.fire(selected, "Activated", input.instance, 0)
		client:settle()
	end
end

local function newInput(client, item)
	if item.EnumType == Enum.KeyCode then
		return delivery.newInput(client, TYPES.Keyboard, item)
	end
	return delivery.newInput(client, item)
end

local function send(client, key, isDown, options)
	local name = if type(key) == "string" then key else key.Name
	local mouseButton = MOUSE_BUTTONS[name]
	local item = mouseButton or Enum.KeyCode[name]
	if TRIGGERS[name] then
		client:pullTrigger(name, if isDown then 1 else 0, options)
		return
	elseif not mouseButton and keyLabels.isOnPad(item) then
		sendPadButton(client, item, isDown, options)
		return
	end
	local service = client.userInput
	if service.blurred then
		return
	end

	local input = not isDown and service.held[item] or newInput(client, item)
	local state = if isDown then STATES.Begin else STATES.End
	if mouseButton then
		input.values.Position = client.globals.Vector3.new(service.mouseX, service.mouseY, 0)
		Node.set(input, "UserInputState", state)
		if isDown and options.gui then
			assert(name == "MouseButton1", "only MouseButton1 can be pressed on a GuiObject")
			pointer.enter(client, input, options.gui)
		else
			pointer.leave(input)
		end
	end
	delivery.hold(client, item, if isDown then input else nil)
	delivery.send(client, input, state, options.processed)
end

function buttons:press(key, options)
	send(self, key, true, options or NO_OPTIONS)
end

function buttons:release(key, options)
	send(self, key, false, options or NO_OPTIONS)
end

--- Down and up within one frame.
function buttons:tap(key, options)
	self:press(key, options)
	self:release(key, options)
end

function buttons:hold(key, seconds, options)
	self:press(key, options)
	self.place:advance(seconds)
	self:release(key, options)
end

--- For benchmarks: returns `down` and `up`, which fire UserInputService's event for a keyboard key and nothing else.
function buttons:bareKey(name)
	local input = delivery.newInput(self, TYPES.Keyboard, Enum.KeyCode[name])
	local function sender(event, state)
		local signal, values, instance = Node.signal(self.userInput, event), input.values, input.instance
		return function()
			values.UserInputState = state
			signal:fire(instance, false)
		end
	end
	return sender("InputBegan", STATES.Begin), sender("InputEnded", STATES.End)
end

return buttons

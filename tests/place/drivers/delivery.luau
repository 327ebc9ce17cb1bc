-- An input's way through the engine: the interface, then ContextActionService, then UserInputService.
local ContextActionService = require("../services/ContextActionService")
local Enum = require("../types/Enum")
local Node = require("../tree/Node")

local delivery = {}

local TYPES, STATES = Enum.UserInputType, Enum.UserInputState
local EVENTS = { [STATES.Begin] = "InputBegan", [STATES.Change] = "InputChanged", [STATES.End] = "InputEnded" }
local TOUCH_EVENTS = { [STATES.Begin] = "TouchStarted", [STATES.Change] = "TouchMoved", [STATES.End] = "TouchEnded" }
local CURSOR_INPUTS = { [Enum.KeyCode.Thumbstick1] = true, [Enum.KeyCode.ButtonA] = true }

local DEVICES = { [TYPES.Keyboard] = Enum.PreferredInput.KeyboardAndMouse, [TYPES.Touch] = Enum.PreferredInput.Touch }
for _, inputType in TYPES:GetEnumItems() do
	if string.find(inputType.Name, "^Mouse") then
		DEVICES[inputType] = Enum.PreferredInput.KeyboardAndMouse
	elseif string.find(inputType.Name, "^Gamepad") then
		DEVICES[inputType] = Enum.PreferredInput.Gamepad
	end
end

function delivery.newInput(client, inputType, keyCode)
	local input = Node.new(client, "InputObject")
	local zero = client.globals.Vector3.zero
	input.values = {
		Name = "InputObject",
		UserInputType = inputType,
		KeyCode = keyCode or Enum.KeyCode.None,
		UserInputState = STATES.None,
		Position = zero,
		Delta = zero,
	}
	return input
end

function delivery.moveTo(input, x, y, z)
	local values, Vector3 = input.values, input.realm.globals.Vector3
	local position = Vector3.new(x, y, z)
	values.Position, values.Delta = position, position - values.Position
end

function delivery.noteInputType(client, inputType)
	local service = client.userInput
	if service.lastInputType ~= inputType then
		service.lastInputType = inputType
		if inputType == TYPES.Touch then
			Node.set(service, "TouchEnabled", true)
		elseif inputType == TYPES.Keyboard then
			Node.set(service, "KeyboardEnabled", true)
		end
		if DEVICES[inputType] then
			Node.set(service, "PreferredInput", DEVICES[inputType])
		end
		Node.fire(service, "LastInputTypeChanged", inputType)
	end
end

local function isTakenByInterface(client, values)
	local service, gui = client.userInput, client.guiService.values
	return gui.MenuIsOpen == true
		or (values.UserInputType == TYPES.Keyboard and (service.textBox ~= nil or service.chatting == true))
		or (gui.SelectedObject ~= nil and values.KeyCode == Enum.KeyCode.ButtonA)
		or (client.gamepadService.values.GamepadCursorEnabled == true and CURSOR_INPUTS[values.KeyCode] == true)
end

--- Sends an input in `state`. `processed`, when given, replaces the flag that the engine would work out.
function delivery.send(client, input, state, processed)
	local service, values = client.userInput, input.values
	if input.signals then
		Node.set(input, "UserInputState", state)
	end
	values.UserInputState = state
	delivery.noteInputType(client, values.UserInputType)
	local taken = processed or input.onInterface or isTakenByInterface(client, values)
	taken = taken or ContextActionService.offer(client.contextActions, input)
	if processed ~= nil then
		taken = processed
	end
	if values.UserInputType == TYPES.Touch then
		Node.fire(service, TOUCH_EVENTS[state], input.instance, taken)
	end
	Node.fire(service, EVENTS[state], input.instance, taken)
	client.scheduler:settle()
end

--- Records `input` as held under `slot`, or with nil, that nothing is. Returns what was there.
function delivery.hold(client, slot, input)
	local service = client.userInput
	local previous = service.held[slot]
	if previous then
		table.remove(service.heldInOrder, table.find(service.heldInOrder, previous))
	end
	service.held[slot] = input
	if input then
		input.slot = slot
		table.insert(service.heldInOrder, input)
	end
	return previous
end

--- Sends InputEnded for each held input that `matches`, or for all.
function delivery.endHeld(client, matches)
	for _, input in table.clone(client.userInput.heldInOrder) do
		if (matches == nil or matches(input.values)) and delivery.hold(client, input.slot, nil) then
			input.values.UserInputState = STATES.End
			if input.gui then
				Node.fire(input.gui, "InputEnded", input.instance)
			end
			delivery.send(client, input, STATES.End)
		end
	end
end

return delivery

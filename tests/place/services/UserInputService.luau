-- The state that the drivers write, and what scripts can ask of it.
local Enum = require("../types/Enum")
local keyLabels = require("../drivers/keyLabels")
local roblox = require("@lune/roblox")
local typeOf = require("../types/typeOf")

local FIRST_INPUT_TYPES = { KeyboardAndMouse = "MouseMovement", Gamepad = "Gamepad1", Touch = "Touch" }

local methods = {}

local function checkItem(item, enum)
	if typeOf(item) ~= "EnumItem" or item.EnumType ~= enum then
		error(`Unable to cast {typeOf(item)} to Enum.{enum}`, 4)
	end
	return item
end

local function heldOfType(service, pattern)
	local inputs = {}
	for _, input in service.heldInOrder do
		if string.find(input.values.UserInputType.Name, pattern) then
			table.insert(inputs, input.instance)
		end
	end
	return inputs
end

function methods.IsKeyDown(service, keyCode)
	return service.held[checkItem(keyCode, Enum.KeyCode)] ~= nil
end

function methods.IsMouseButtonPressed(service, button)
	return service.held[checkItem(button, Enum.UserInputType)] ~= nil
end

function methods.IsGamepadButtonDown(service, padType, keyCode)
	local pad = service.pads[checkItem(padType, Enum.UserInputType)]
	local input = pad and pad[checkItem(keyCode, Enum.KeyCode)]
	return input ~= nil and service.held[input] ~= nil
end

function methods.GetKeysPressed(service)
	return heldOfType(service, "^Keyboard")
end

function methods.GetMouseButtonsPressed(service)
	return heldOfType(service, "^MouseButton")
end

function methods.GetGamepadConnected(service, padType)
	return service.pads[checkItem(padType, Enum.UserInputType)] ~= nil
end

function methods.GetConnectedGamepads(service)
	local padTypes = {}
	for _, inputType in Enum.UserInputType:GetEnumItems() do
		if service.pads[inputType] then
			table.insert(padTypes, inputType)
		end
	end
	return padTypes
end

function methods.GetGamepadState(service, padType)
	local inputs = {}
	for _, input in service.pads[checkItem(padType, Enum.UserInputType)] or {} do
		table.insert(inputs, input.instance)
	end
	return inputs
end

function methods.GetLastInputType(service)
	return service.lastInputType
end

function methods.GetFocusedTextBox(service)
	return service.textBox and service.textBox.instance
end

--- From the screen's corner, where an InputObject's Position is from below the GUI inset.
function methods.GetMouseLocation(service)
	return roblox.Vector2.new(service.mouseX, service.mouseY) + service.realm.guiService.instance:GetGuiInset()
end

function methods.GetStringForKeyCode(service, keyCode)
	return keyLabels.text(service.realm, checkItem(keyCode, Enum.KeyCode))
end

function methods.GetImageForKeyCode(service, keyCode)
	return keyLabels.image(service.realm, checkItem(keyCode, Enum.KeyCode))
end

local function create(service)
	if service.realm.side == "server" then
		return
	end
	local device, values = service.realm.hardware.device, service.values
	values.PreferredInput = Enum.PreferredInput[device]
	values.KeyboardEnabled, values.MouseEnabled = device == "KeyboardAndMouse", device == "KeyboardAndMouse"
	values.GamepadEnabled, values.TouchEnabled = device == "Gamepad", device == "Touch"
	values.MouseBehavior = Enum.MouseBehavior.Default
	service.lastInputType = Enum.UserInputType[FIRST_INPUT_TYPES[device]]
	-- Keys and mouse buttons are held under their enum item; pad buttons and fingers under their own InputObject.
	service.held, service.heldInOrder = {}, {}
	service.pads = if device == "Gamepad" then { [Enum.UserInputType.Gamepad1] = {} } else {}
	service.mouseX, service.mouseY = 0, 0
end

local properties = {
	MouseBehavior = { default = Enum.MouseBehavior.Default },
	MouseIconEnabled = { default = true },
	PreferredInput = { default = Enum.PreferredInput.KeyboardAndMouse, readOnly = true },
}
for _, device in { "Accelerometer", "Gamepad", "Gyroscope", "Keyboard", "Mouse", "Touch", "VR" } do
	properties[`{device}Enabled`] = { default = false, readOnly = true }
end

return {
	side = "client",
	create = create,
	methods = methods,
	properties = properties,
	events = {
		"GamepadConnected",
		"GamepadDisconnected",
		"InputBegan",
		"InputChanged",
		"InputEnded",
		"LastInputTypeChanged",
		"TextBoxFocused",
		"TextBoxFocusReleased",
		"TouchEnded",
		"TouchLongPress",
		"TouchMoved",
		"TouchPan",
		"TouchPinch",
		"TouchRotate",
		"TouchStarted",
		"TouchSwipe",
		"TouchTap",
		"WindowFocused",
		"WindowFocusReleased",
	},
}

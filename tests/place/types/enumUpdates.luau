-- What Roblox's reference has gained since Lune's reflection data (April 2025).
local function run(items, firstValue, names)
	for offset, name in string.split(names, " ") do
		items[name] = firstValue + offset - 1
	end
	return items
end

local keyCodes = { None = 0, TrackpadPan = 1040, TrackpadPinch = 1045 }
run(keyCodes, 1018, "Thumbstick1Up Thumbstick1Down Thumbstick1Left Thumbstick1Right")
run(keyCodes, 1022, "Thumbstick2Up Thumbstick2Down Thumbstick2Left Thumbstick2Right")
run(keyCodes, 1026, "MouseLeftButton MouseRightButton MouseMiddleButton MouseBackButton MouseNoButton MouseX MouseY")
run(keyCodes, 1033, "MousePosition TouchPosition MouseWheel")
run(
	keyCodes,
	1048,
	"MouseDelta TouchDelta TouchPinch ButtonCenter ButtonBack ButtonUp ButtonDown ButtonLeft ButtonRight"
)

return {
	items = {
		KeyCode = keyCodes,
		PreferredInput = run({}, 0, "KeyboardAndMouse Gamepad Touch MicroGamepad"),
		InputActionType = run({}, 0, "Bool Direction1D Direction2D Direction3D ViewportPosition"),
		InputBindingType = run({}, 0, "Automatic Scriptable"),
	},
	-- An old name still finds its item, but is not listed.
	renamed = {
		KeyCode = { Unknown = "None", Touch = "TouchPosition" },
		InputActionType = { Float = "Direction1D" },
	},
}

-- The pad's virtual cursor. While it is on, it takes Thumbstick1 and ButtonA.
local Node = require("../tree/Node")

local methods = {}

function methods.EnableGamepadCursor(service)
	Node.set(service, "GamepadCursorEnabled", true)
end

function methods.DisableGamepadCursor(service)
	Node.set(service, "GamepadCursorEnabled", false)
end

return {
	side = "client",
	methods = methods,
	properties = { GamepadCursorEnabled = { default = false, readOnly = true } },
}

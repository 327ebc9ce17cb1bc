local roblox = require("@lune/roblox")

-- Nothing is laid out, so a position or size is zero until a test sets it.
return {
	properties = {
		AbsolutePosition = { default = roblox.Vector2.zero, readOnly = true },
		AbsoluteSize = { default = roblox.Vector2.zero, readOnly = true },
	},
}

local roblox = require("@lune/roblox")

-- Nothing is laid out, so a size is zero until a test sets it.
return { properties = { AbsoluteSize = { default = roblox.Vector2.zero, readOnly = true } } }

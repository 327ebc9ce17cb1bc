--!strict
local newUserdata = require("../engine/newUserdata")

local function nothing() end

--- A value for what only a running game has. Each member of it is another, and so is the result of calling it.
local function standIn(name: string, typeName: string?): any
	local metamethods = {
		__newindex = nothing,
		__call = function()
			return standIn(`{name}()`)
		end,
		__iter = function()
			return nothing
		end,
		__tostring = function()
			return name
		end,
	}
	return newUserdata(typeName or "userdata", metamethods, function(_: unknown, key: unknown)
		return standIn(`{name}.{key}`)
	end)
end

return standIn

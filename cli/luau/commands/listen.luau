-- Listen mode: the library's own `capture`, fed with the browser's events.
local Keywire = require("@keywire")

local A_DAY = 86400

local listen = {}

local input: any
local result: any

function listen.start(device: string): boolean
	input, result = Keywire.createInput({}, { source = "manual" }), nil
	coroutine.wrap(function()
		result = input:capture({ device = device, timeout = A_DAY })
	end)()
	return true
end

--- The capture's result, or false while it is still waiting.
function listen.hear(raw: any): any
	input:feed(raw)
	local heard = result
	result = nil
	return heard or false
end

return listen

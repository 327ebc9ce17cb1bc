--!strict
-- Holds what Roblox would print in its output window.

local warnings: { string } = {}

local host = {}

function host.warn(...: unknown)
	local words = {}
	for index = 1, select("#", ...) do
		words[index] = tostring((select(index, ...)))
	end
	table.insert(warnings, table.concat(words, " "))
end

--- The warnings, and the errors of spawned threads, since the last call.
function host.takeWarnings(): { string }
	local taken = warnings
	warnings = {}
	return taken
end

return host

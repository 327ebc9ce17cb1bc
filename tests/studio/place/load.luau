-- The `require` of every module of the place. Roblox replaces the message of a module that throws, and runs it only
-- once, so this remembers which ones needed the headless place.
local absence = require(script.Parent["studio/place/absence"])

local isAbsent = {}

return function(name)
	local ok, value = pcall(require, script.Parent[name])
	if ok then
		return value
	end
	isAbsent[name] = isAbsent[name] or not pcall(absence.check)
	if isAbsent[name] then
		absence.raise()
	end
	error(`{name}: {value}`, 0)
end

-- Tells a test that needs Lune or the headless place from one that failed.
local MESSAGE = "this needs the headless place"

local absence, wasRaised = {}, false

function absence.raise()
	wasRaised = true
	error(MESSAGE, 0)
end

--- Throws again if `raise` was called since the last time, in case the test caught it.
function absence.check()
	if wasRaised then
		wasRaised = false
		error(MESSAGE, 0)
	end
end

function absence.explains(failure)
	return string.find(failure, MESSAGE, 1, true) ~= nil
end

return absence

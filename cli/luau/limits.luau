--!strict

--- As for JSON, in cli/read/limits.ts.
local DEEPEST = 200

--- A few shared tables can stand for more values than any memory holds.
local MOST_VALUES = 100000

local limits = {}

--- Stops a walk through a config that has met `count` values and is `depth` tables in.
function limits.check(count: number, depth: number)
	if count > MOST_VALUES then
		error(`holds more than {MOST_VALUES} values.`, 0)
	elseif depth > DEEPEST then
		error(`is nested more than {DEEPEST} deep.`, 0)
	end
end

return limits

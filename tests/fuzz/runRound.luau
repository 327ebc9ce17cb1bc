local Random = require("../place/types/Random")
local spell = require("../support/spell")

local MAX_LINE = 6000
local SHORT_INPUT = 16

local function report(problem, case)
	local lines = {}
	for name, value in case do
		local text = spell(value)
		table.insert(lines, `  {name} = {string.sub(text, 1, MAX_LINE)}{if #text > MAX_LINE then "..." else ""}`)
	end
	table.sort(lines)
	return `{problem}\n{table.concat(lines, "\n")}`
end

--- Tries `count` inputs on the subject that `seed` gives, and adds to `tally`. Returns the first fault, described.
return function(target, seed, count, tally)
	local case = {}
	local ok, problem = pcall(function()
		local try = target.start(Random.new(seed), case)
		for _ = 1, count do
			local accepted, allocated, size = try()
			tally.cases += 1
			tally.accepted += if accepted then 1 else 0
			if allocated then
				tally.allocated += math.max(allocated, 0)
				tally.input += size
				tally.mostForShort = math.max(tally.mostForShort, if size <= SHORT_INPUT then allocated else 0)
			end
		end
	end)
	return if ok then nil else report(problem, case)
end

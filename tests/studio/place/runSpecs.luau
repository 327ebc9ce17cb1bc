local absence = require("./absence")
local load = require("./load")
local runPlan = require("../../support/runPlan")
local support = require("./support")

local TestEZ = game:GetService("ReplicatedStorage").TestEZ

local function loadTestEZ(name)
	return require(TestEZ[name])
end

local function checkpoint()
	support.takeWarnings()
	local errors = support.takeErrors()
	absence.check()
	if #errors > 0 then
		error(`{#errors} uncaught error(s) in other threads. The first:\n{errors[1]}`, 0)
	end
end

local function runSpec(module, name)
	local outcome = { passed = 0, skipped = 0, failures = {} }
	-- What was logged before is not this spec's.
	pcall(checkpoint)
	local ok, problem = pcall(function()
		runPlan(loadTestEZ, name, load(module.Name), outcome, checkpoint)
	end)
	if not ok then
		table.insert(outcome.failures, { name = name, message = tostring(problem) })
	end
	for index = #outcome.failures, 1, -1 do
		if absence.explains(outcome.failures[index].message) then
			table.remove(outcome.failures, index)
			outcome.skipped += 1
		end
	end
	return outcome
end

--- Runs each spec of the place, in the order of their names, and calls `report(name, outcome)`.
return function(report)
	local modules = script.Parent:GetChildren()
	table.sort(modules, function(a, b)
		return a.Name < b.Name
	end)
	for _, module in modules do
		local name = string.match(module.Name, "^specs/(.+)%.spec$")
		if name then
			report(name, runSpec(module, name))
		end
	end
end

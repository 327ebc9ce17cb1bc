local loadTestEZ = require("./loadTestEZ")
local runPlan = require("./runPlan")
local support = require("../support")
local task = require("@lune/task")

-- Real seconds. Only a test that has yielded, to a child process or for good, can run out of them.
local STALL_SECONDS = 90

local function failOnThreadErrors()
	support.realm:settle()
	support.realm.scheduler:clear()
	support.takeWarnings()
	local errors = support.takeErrors()
	if #errors > 0 then
		error(`{#errors} uncaught error(s) in other threads. The first:\n{errors[1]}`, 0)
	end
end

--- Runs the spec that `load` returns. Gives `{ passed, skipped, failures = { { name, message } } }`.
return function(name, load, stallSeconds)
	local outcome = { passed = 0, skipped = 0, failures = {} }
	local lastProgress, finished = os.clock(), false
	local thread = task.spawn(function()
		local ok, problem = pcall(function()
			runPlan(loadTestEZ, name, load(), outcome, function()
				lastProgress = os.clock()
				failOnThreadErrors()
			end)
		end)
		if not ok then
			table.insert(outcome.failures, { name = name, message = tostring(problem) })
		end
		finished = true
	end)
	while not finished do
		if os.clock() - lastProgress > (stallSeconds or STALL_SECONDS) then
			local message = debug.traceback(thread, "a test yielded and was never resumed")
			table.insert(outcome.failures, { name = name, message = message })
			break
		end
		task.wait(0.005)
	end
	return outcome
end

local loadTestEZ = require("./loadTestEZ")
local support = require("../support")
local task = require("@lune/task")

local TestEnum, TestPlanner, TestRunner = loadTestEZ("TestEnum"), loadTestEZ("TestPlanner"), loadTestEZ("TestRunner")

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

local function collect(node, outcome)
	local plan = node.planNode
	local isTest = plan.type == TestEnum.NodeType.It
	if #node.errors > 0 then
		local name = if plan.getFullName then plan:getFullName() else plan.phrase
		table.insert(outcome.failures, { name = name, message = table.concat(node.errors, "\n") })
	elseif isTest and node.status == TestEnum.TestStatus.Success then
		outcome.passed += 1
	elseif isTest then
		outcome.skipped += 1
	end
	for _, child in node.children do
		collect(child, outcome)
	end
end

local function runPlan(name, load, outcome, onProgress)
	local spec = load()
	assert(type(spec) == "function", "a spec returns a function that calls describe and it")
	local plan = TestPlanner.createPlan({ { method = spec, path = { name }, pathStringForSorting = name } })
	failOnThreadErrors()
	-- Added ahead of the spec's own hooks, so that it runs after them.
	local root = plan.children[1]
	root.environment.afterEach(function()
		onProgress()
		failOnThreadErrors()
	end)
	table.insert(root.children, 1, table.remove(root.children))

	for _, node in TestRunner.runPlan(plan).children do
		collect(node, outcome)
	end
	failOnThreadErrors()
	assert(outcome.passed + outcome.skipped + #outcome.failures > 0, "this spec has no tests")
end

--- Runs the spec that `load` returns. Gives `{ passed, skipped, failures = { { name, message } } }`.
return function(name, load, stallSeconds)
	local outcome = { passed = 0, skipped = 0, failures = {} }
	local lastProgress, finished = os.clock(), false
	local thread = task.spawn(function()
		local ok, problem = pcall(runPlan, name, load, outcome, function()
			lastProgress = os.clock()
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

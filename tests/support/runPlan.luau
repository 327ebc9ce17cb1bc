local function collect(TestEnum, node, outcome)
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
		collect(TestEnum, child, outcome)
	end
end

--- Runs a spec with the TestEZ whose modules `loadTestEZ(name)` gives, and adds its results to `outcome`.
--- `checkpoint` is called after planning, after each test and at the end, and throws to fail what came before it.
return function(loadTestEZ, name, spec, outcome, checkpoint)
	assert(type(spec) == "function", "a spec returns a function that calls describe and it")
	local plan =
		loadTestEZ("TestPlanner").createPlan({ { method = spec, path = { name }, pathStringForSorting = name } })
	checkpoint()
	-- Added ahead of the spec's own hooks, so that it runs after them.
	local root = plan.children[1]
	root.environment.afterEach(function()
		checkpoint()
	end)
	table.insert(root.children, 1, table.remove(root.children))

	for _, node in loadTestEZ("TestRunner").runPlan(plan).children do
		collect(loadTestEZ("TestEnum"), node, outcome)
	end
	checkpoint()
	assert(outcome.passed + outcome.skipped + #outcome.failures > 0, "this spec has no tests")
end

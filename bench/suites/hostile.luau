-- What one modified client can cost a server that has the default limits.
local costs = require("../hostile/costs")
local namedPlans = require("../hostile/plans")
local search = require("../hostile/search")

local TIME = { atMost = 8 }
local MEMORY = { atMost = 8 }
local HELD_MESSAGES = { atMost = 1024 }
local SEEDS = 120
local DEAREST = 3

return function(report: any)
	local plans = namedPlans()
	for _, plan in plans.time do
		report:add(`Time: {plan.name}`, costs.time(plan), "x", TIME)
	end
	local dearest = search(SEEDS, DEAREST)
	for _, plan in dearest do
		report:add(`Time: {plan.name}`, costs.time(plan), "x", TIME)
	end
	for _, plan in plans.memory do
		report:add(`Memory: {plan.name}`, (costs.memory(plan)), "MB", MEMORY)
	end
	local megabytes, handlers = costs.memory(plans.greetings)
	report:add(`Memory: {plans.greetings.name}`, megabytes, "MB", MEMORY)
	report:add(`In middleware at once: {plans.greetings.name}`, handlers, "handlers", HELD_MESSAGES)
end

-- Looks among the fuzzer's random schemas for those whose lists cost a server the most.
local Attack = require("./Attack")
local costs = require("./costs")
local damageBytes = require("../../tests/fuzz/damageBytes")
local randomSchema = require("../../tests/support/schemas")
local support = require("../../tests/support")

-- The search has a 32nd of each default limit, which ranks schemas alike in a 32nd of the time.
local SMALL_LIMITS = {
	packetBytes = 2 ^ 13,
	bytesPerSecond = 2 ^ 15,
	messagesPerSecond = 160,
	workPerSecond = 2 ^ 16,
	messageWork = 2 ^ 16,
}
local FORMS = { "valid", "wrong in the last byte", "damaged" }
local SAMPLES = 8

local function messagesOf(item: any, lastByte: number): any
	local data = { items = { type = "array", of = item, max = 2 ^ 21 }, last = { type = "u8", max = lastByte } }
	return { M = { from = "client", data = data } }
end

local function planOf(seed: number, limits: any): Attack.Plan?
	local random, form = support.random(seed), FORMS[seed % #FORMS + 1]
	local item, make = randomSchema(random, { depth = random:integer(0, 2), pipeline = true })
	local samples = {}
	for _ = 1, SAMPLES do
		samples[#samples + 1] = make()
	end
	local function listOf(count: number): any
		local items = table.create(count)
		for index = 1, count do
			items[index] = samples[index % #samples + 1]
		end
		return { items = items, last = 1 }
	end
	local packet = #samples > 0 and Attack.captureLargest(messagesOf(item, 1), "M", listOf, 1, limits)
	if not packet then
		return nil
	end
	local plan = {
		name = `seed {seed}, lists of {item.type}, {form}`,
		messages = messagesOf(item, if form == "wrong in the last byte" then 0 else 1),
		limits = limits,
		packets = { packet },
		serve = function(server, reached)
			server:on("M", reached)
		end,
		shows = if form == "wrong in the last byte" then "invalid" else "reached",
	}
	for _ = 1, if form == "damaged" then SAMPLES else 0 do
		table.insert(plan.packets, { bytes = damageBytes(random, packet.bytes), blobs = packet.blobs })
	end
	return plan
end

--- The `count` dearest of the first `seeds` schemas, as attacks on the default limits.
return function(seeds: number, count: number): { Attack.Plan }
	local tried = {}
	for seed = 1, seeds do
		local plan = planOf(seed, SMALL_LIMITS)
		if plan then
			local seconds = math.min(costs.firstSecond(plan, 1), costs.firstSecond(plan, 1), costs.firstSecond(plan, 1))
			table.insert(tried, { seed = seed, seconds = seconds })
		end
	end
	table.sort(tried, function(a, b)
		return a.seconds > b.seconds
	end)
	local plans = {}
	for place = 1, count do
		plans[place] = assert(planOf(tried[place].seed), "what fits small limits fits the defaults")
	end
	return plans
end

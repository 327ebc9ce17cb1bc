-- Over random schemas, edits, joins, leaves and stalls, each client has the server's value, and shares what is unchanged.
local findDifference = require("../../support/findDifference")
local randomSchema = require("../../support/schemas")
local spell = require("../../support/spell")
local support = require("../../support")
local Keywire, expectSame = support.Keywire, support.expectSame

local NESTED = { "struct", "array", "map", "set", "union", "u8", "f32", "boolean", "string", "literal", "Instance" }

--- A rotation that is encoded twice can differ in its last digit. Keys that are tables match only as text.
local function expectClose(actual, expected)
	local difference = findDifference(actual, expected, 1e-5)
	assert(difference == nil or spell(actual) == spell(expected), difference)
end

local function sortedKeys(value)
	local keys, texts = {}, {}
	for key in value do
		table.insert(keys, key)
		texts[key] = spell(key)
	end
	table.sort(keys, function(a, b)
		return texts[a] < texts[b]
	end)
	return keys
end

--- `value` with one part taken from `other`, added or left out. It may be wrong.
local function edit(random, value, other)
	if type(value) ~= "table" or type(other) ~= "table" or random:chance(0.1) then
		return other
	end
	local keys = sortedKeys(if random:chance(0.5) then value else other)
	if #keys == 0 then
		return other
	end
	local copy, key = table.clone(value), random:pick(keys)
	copy[key] = edit(random, value[key], other[key])
	return copy
end

local function isEqual(a, b)
	if type(a) ~= "table" or type(b) ~= "table" then
		return a == b
	end
	for key, item in a do
		if not isEqual(item, b[key]) then
			return false
		end
	end
	return #sortedKeys(a) == #sortedKeys(b)
end

local function expectShared(value, previous)
	if type(value) ~= "table" then
		return
	end
	assert(table.isfrozen(value), "a table is not frozen")
	assert(value == previous or not isEqual(value, previous), "an unchanged table was replaced")
	for key, item in value do
		expectShared(item, if type(previous) == "table" then previous[key] else nil)
	end
end

local function play(random, schema, make)
	local perPlayer = random:chance(0.3)
	local wire = Keywire.createLoopback({ states = { It = { data = schema, perPlayer = perPlayer } } })
	local server, codec, clients, problems = wire.server, Keywire.createCodec(schema), {}, {}
	for _ = 1, 25 do
		local player = random:integer(1, 3)
		local owner = if perPlayer then player else nil
		if clients[player] == nil then
			clients[player] = wire:join(player)
			clients[player]:onState("It", expectShared)
			clients[player]:onError(function(problem)
				table.insert(problems, problem.message)
			end)
		elseif random:chance(0.1) then
			wire:leave(player)
			clients[player] = nil
			continue
		end
		local before = server:getState("It", owner)
		local value = edit(random, before, make())
		local isRight, packed = pcall(codec.serialize, codec, value)
		local wasSet, problem = pcall(server.setState, server, "It", value, owner)
		if wasSet then
			assert(isRight, "a wrong value was taken")
			expectClose(server:getState("It", owner), codec:deserialize(packed.buffer, packed.blobs).value)
			expectShared(server:getState("It", owner), before)
		else
			assert(not isRight or string.find(problem, '"unknown"'), problem)
			assert(server:getState("It", owner) == before or before ~= before, "a wrong value changed the state")
		end
		-- Otherwise it stalls, and several sets make one patch.
		if random:chance(0.6) then
			wire:step()
			for each, client in clients do
				expectClose(client:getState("It"), server:getState("It", if perPlayer then each else nil))
			end
		end
	end
	expectSame(problems, {})
	wire:destroy()
end

return function()
	describe("states", function()
		it("keep each client equal to the server, and keep the identity of what is unchanged", function()
			for seed = 1, 200 do
				local random = support.random(seed)
				local only = if seed % 2 == 0 then NESTED else nil
				local schema, make = randomSchema(random, { depth = seed % 4, only = only, compact = false })
				local ok, problem = pcall(play, random, schema, make)
				assert(ok, ok or `seed {seed}: {problem}\n  {spell(schema)}`)
			end
		end)
	end)
end

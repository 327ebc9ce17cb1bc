-- What an attack costs the server, in time and in memory.
local Attack = require("./Attack")
local fs = require("@lune/fs")
local support = require("../../tests/support")

local FRAMES = 60
-- Roblox lets a client make about 500 remote calls a second.
local CALLS_A_FRAME = 8
local ROUNDS = 3
-- The plain loop runs about as long as an attack, so that a busy machine interrupts both as often.
local LOOPS = 3
-- The seconds between readings of the heap. They end before waiting middleware does.
local PAUSES = { 0.5, 0.5, 1, 2, 0.5 }
local MEGABYTE = 1e6

local plainLoop = support.realm:run(fs.readFile("bench/hostile/plainLoop.luau"))

local costs = {}

--- The seconds that the server spends in a player's first second, which is their dearest: every allowance starts full.
function costs.firstSecond(plan: Attack.Plan, callsAFrame: number): number
	local attack = Attack.new(plan)
	local began = os.clock()
	for _ = 1, FRAMES do
		for _ = 1, callsAFrame do
			attack:send()
		end
		attack.wire:step(1 / FRAMES)
	end
	local elapsed = os.clock() - began
	attack:finish()
	return elapsed
end

--- That second over the plain loop, as the median of a few turns.
function costs.time(plan: Attack.Plan): number
	local ratios = {}
	for round = 1, ROUNDS do
		local began = os.clock()
		for _ = 1, LOOPS do
			plainLoop()
		end
		local plain = (os.clock() - began) / LOOPS
		ratios[round] = costs.firstSecond(plan, CALLS_A_FRAME) / plain
	end
	table.sort(ratios)
	return ratios[(ROUNDS + 1) // 2]
end

--- The engine gives the server a packet of its own each time.
local function copy(value: any): any
	if type(value) == "buffer" then
		return buffer.fromstring(buffer.tostring(value))
	elseif type(value) ~= "table" then
		return value
	end
	local copied = table.clone(value)
	for key, held in value do
		copied[key] = copy(held)
	end
	return copied
end

--- The most megabytes held at any reading, each taken once the player has filled the queue.
--- Also returns how many messages reached the game's code.
function costs.memory(plan: Attack.Plan): (number, number)
	local attack = Attack.new(plan)
	local before, most = support.collectGarbage(), 0
	for _, seconds in PAUSES do
		for _ = 1, FRAMES * CALLS_A_FRAME * seconds do
			if not attack:send(copy) then
				break
			end
		end
		most = math.max(most, support.collectGarbage() - before)
		attack.wire:step(seconds)
	end
	attack:finish()
	return most * 1024 / MEGABYTE, attack.seen.reached or 0
end

return costs

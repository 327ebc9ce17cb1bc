-- What the network adds to the codec, in bytes and in time, and how that grows.
local Place = require("../../tests/place")
local fs = require("@lune/fs")
local race = require("../harness/race")
local roundTrips = require("../codec/roundTrips")
local sizes = require("../network/sizes")
local traffic = require("../network/traffic")
local workloads = require("../codec/workloads")

-- Ten times the work may cost this many times as much: caches and the collector add a little to a linear cost.
local LINEAR = { atMost = 15 }
local BATCH = 100

local function workloadNamed(name: string): (any, any)
	for _, workload in workloads do
		if workload.name == name then
			return workload.schema, workload.values(1)[1]
		end
	end
	error(`there is no workload "{name}"`)
end

local ENTITIES, entities = workloadNamed("Entities")
local SMALL, small = workloadNamed("Small struct")

local function load(codegen: boolean): (any, any)
	local server = Place.new({ codegen = codegen }).server
	return server:require("ReplicatedStorage.Keywire"), server
end

local function addRatio(report: any, measure: string, ours: number, base: number, target: any)
	report:add(string.format("%s (%.2f us against %.2f)", measure, ours * 1e6, base * 1e6), ours / base, "x", target)
end

--- A large frame outlasts a sample, so it races ten small ones, shared among `few`:
--- a busy machine then interrupts both as often.
local function addGrowth(report: any, measure: string, few: { any }, large: any)
	local function inTurn(job: string): (count: number) -> ()
		return function(count)
			for _, workload in few do
				workload[job](count * 10 / #few)
			end
		end
	end
	local seconds = race({ large = large, small = { run = inTurn("run"), verify = inTurn("verify") } })
	addRatio(report, measure, seconds.large, seconds.small / 10, LINEAR)
end

local function measureSizes(report: any)
	local Keywire = load(false)
	report:add("Framing of a u8", sizes.framing(Keywire, "u8", 7), "B", { atMost = 2 })
	report:add("Framing of a small struct", sizes.framing(Keywire, SMALL, small), "B", { atMost = 2 })
	report:add("Framing of Entities", sizes.framing(Keywire, ENTITIES, entities), "B")
	local actions = sizes.actions(Keywire)
	report:add("A replicated button edge", actions.edge, "B", { atMost = 2 })
	report:add("A replicated stick update", actions.update, "B", { atMost = 6 })
end

local function measureSpeed(report: any, mode: string)
	local Keywire, server = load(mode == "native")
	local large = race({
		network = traffic(Keywire, { schema = ENTITIES, value = entities, players = 1, messages = 1 }),
		codec = roundTrips.checked(Keywire.createCodec(ENTITIES), { entities }),
	})
	addRatio(report, `Entities over the codec, {mode}`, large.network, large.codec, { atMost = 1.25 })

	local seconds = race({
		network = traffic(Keywire, { schema = SMALL, value = small, players = 1, messages = BATCH }),
		codec = roundTrips.checked(Keywire.createCodec(SMALL), { small }),
		straight = roundTrips.checked(server:run(fs.readFile("bench/codec/straightLine/smallStruct.luau")), { small }),
	})
	addRatio(report, `Small message over the codec, {mode}`, seconds.network / BATCH, seconds.codec)
	addRatio(report, `Small message over straight-line code, {mode}`, seconds.network / BATCH, seconds.straight)
end

local function measureGrowth(report: any, direction: string)
	local Keywire = load(false)
	local function frames(players: number, messages: number): any
		local broadcast = direction == "broadcast"
		return traffic(
			Keywire,
			{ schema = SMALL, value = small, players = players, messages = messages, broadcast = broadcast }
		)
	end
	addGrowth(report, `100 players over 10, {direction}`, { frames(10, 1) }, frames(100, 1))
	local tenLoopbacks = {}
	for index = 1, 10 do
		tenLoopbacks[index] = frames(10, 1)
	end
	addGrowth(report, `100 players over 10, equal memory, {direction}`, tenLoopbacks, frames(100, 1))
	addGrowth(report, `1,000 messages a frame over 100, {direction}`, { frames(1, 100) }, frames(1, 1000))
end

return function(report: any)
	measureSizes(report)
	measureSpeed(report, "interpreted")
	measureSpeed(report, "native")
	measureGrowth(report, "to the server")
	measureGrowth(report, "broadcast")
end

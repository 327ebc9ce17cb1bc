-- What a message costs in bytes, time and memory, beside hand-written code.
local Place = require("../../tests/place")
local allocations = require("../network/allocations")
local bursts = require("../network/bursts")
local compileCoders = require("../../tests/support/compileCoders")
local copies = require("../network/copies")
local fs = require("@lune/fs")
local gameMix = require("../network/gameMix")
local messages = require("../network/messages")
local race = require("../harness/race")
local roundTrips = require("../codec/roundTrips")
local sizes = require("../network/sizes")

-- A sample is one frame. A crowd's frame takes far longer to deliver and verify, so it gets fewer.
local SAMPLES = { count = 1, rounds = 301 }
local CROWD_SAMPLES = { count = 1, rounds = 61 }

local BURSTS = {
	{ title = "No data", name = "Nothing", count = 200 },
	{ title = "A u8", name = "Byte", count = 200 },
	{ title = "Shot", name = "Shot", count = 200 },
	{ title = "Order", name = "Order", count = 200 },
	{ title = "Map", name = "Scores", count = 20 },
	{ title = "Entities", name = "Entities", count = 5 },
	{ title = "Booleans", name = "Booleans", count = 5 },
}

local CONFIGS = {}
for name, message in messages do
	CONFIGS[name] = message.config
end

--- A place, with the library and the hand-written code both loaded on its server.
local function load(mode: string): any
	local place = Place.new({ codegen = mode == "native", nativeVectors = true })
	local server = place.server
	local Keywire = server:require("ReplicatedStorage.Keywire")
	local coders = server:run(fs.readFile("bench/network/handWritten/coders.luau"))
	local compiled = compileCoders(server, { messages = CONFIGS })
	return {
		place = place,
		Keywire = Keywire,
		newLoopback = function()
			return Keywire.createLoopback({ messages = CONFIGS })
		end,
		newCompiled = function()
			return Keywire.createLoopback({ messages = CONFIGS }, { compiled = compiled })
		end,
		newHandWritten = server:run(fs.readFile("bench/network/handWritten/wire.luau"), coders, CONFIGS),
	}
end

local function addRatio(report: any, measure: string, ours: number, base: number, target: any)
	report:add(string.format("%s (%.2f us against %.2f)", measure, ours * 1e6, base * 1e6), ours / base, "x", target)
end

local function measureSizes(report: any, Keywire: any)
	local function framing(name: string): number
		return sizes.framing(Keywire, CONFIGS[name].data, messages[name].make(1))
	end
	report:add("Framing of a u8", framing("Byte"), "B", { atMost = 2 })
	report:add("Framing of an Order", framing("Order"), "B", { atMost = 2 })
	report:add("Framing of Entities", framing("Entities"), "B")
	local actions = sizes.actions(Keywire)
	report:add("A replicated button edge", actions.edge, "B", { atMost = 2 })
	report:add("A replicated stick update", actions.update, "B", { atMost = 6 })
end

local function measureMemory(report: any, Keywire: any)
	local bytes, nothing = allocations(Keywire), { atMost = 0 }
	report:add("Allocated by a client's emit", bytes.toServer, "B", nothing)
	report:add("Allocated by the server's emit", bytes.toOne, "B", nothing)
	report:add("Allocated by emitAll", bytes.toAll, "B", nothing)
	report:add("Allocated by the control", bytes.control, "B", { atLeast = 32 })
	local one = { atLeast = 0.9, atMost = 1.25 }
	report:add("Held of a 2 MB broadcast, for loading players", copies.whileLoading(), "x", one)
	report:add("Held of a 2 MB broadcast, before the flush", copies.beforeFlush(Keywire), "x", one)
end

local function measureSpeed(report: any, mode: string)
	local loaded = load(mode)
	local function compare(title: string, workload: any, plan: any, samples: any, units: number)
		local seconds = race({
			keywire = workload(loaded.newLoopback(), plan),
			compiled = workload(loaded.newCompiled(), plan),
			handWritten = workload(loaded.newHandWritten(), plan),
		}, samples)
		addRatio(report, `{title}, {mode}`, seconds.keywire / units, seconds.handWritten / units)
		addRatio(report, `{title}, {mode}, built`, seconds.compiled / units, seconds.handWritten / units)
	end
	for _, plan in BURSTS do
		compare(plan.title, bursts.toServer, plan, SAMPLES, plan.count)
	end
	compare("Broadcast", bursts.toAll, { name = "Shot", count = 40, players = 50 }, CROWD_SAMPLES, 1)

	local server = loaded.place.server
	local cast = { players = {}, part = server:create("Part"), spawn = server.globals.task.spawn }
	local function fill(players: number): any
		for seat = #cast.players + 1, players do
			cast.players[seat] = loaded.place:join().player
		end
		return cast
	end
	compare("Game mix, 1 player", gameMix, fill(1), SAMPLES, 1)
	compare("Game mix, 30 players", gameMix, fill(30), CROWD_SAMPLES, 1)
end

--- A Shot as four arguments, beside the same fields as a struct. Each sender has the four values in hand.
local function measureArgs(report: any, loaded: any)
	local count = 200
	local shots = {}
	for index = 1, count do
		shots[index] = messages.Shot.make(index)
	end
	local fields = CONFIGS.Shot.data
	local function workload(message: any, send: (client: any, shot: any) -> (), weaponOf: (any) -> number): any
		message.from = "client"
		local wire = loaded.Keywire.createLoopback({ messages = { Shot = message } })
		local client, heard = wire:join(1), 0
		wire.server:on("Shot", function(_, first)
			heard += if weaponOf(first) == shots[heard + 1].weapon then 1 else 0
		end)
		return {
			run = function()
				for _, shot in shots do
					send(client, shot)
				end
				wire:step(1)
			end,
			verify = function()
				assert(heard == count, "a Shot was lost or changed")
				heard = 0
			end,
		}
	end
	local seconds = race({
		args = workload(
			{ args = { fields.weapon, fields.origin, fields.direction, fields.charged } },
			function(client, shot)
				client:emit("Shot", shot.weapon, shot.origin, shot.direction, shot.charged)
			end,
			function(weapon)
				return weapon
			end
		),
		struct = workload({ data = fields }, function(client, shot)
			client:emit(
				"Shot",
				{ weapon = shot.weapon, origin = shot.origin, direction = shot.direction, charged = shot.charged }
			)
		end, function(shot)
			return shot.weapon
		end),
	}, SAMPLES)
	addRatio(report, "A Shot as args, over a struct", seconds.args / count, seconds.struct / count, { atMost = 1 })
end

--- What the network adds to the codec for a large message.
local function measureOverhead(report: any, loaded: any)
	local count = 5
	local seconds = race({
		network = bursts.toServer(loaded.newLoopback(), { name = "Entities", count = count }),
		codec = roundTrips.checked(loaded.Keywire.createCodec(CONFIGS.Entities.data), { messages.Entities.make(1) }),
	}, { count = count })
	addRatio(report, "Entities over the codec alone", seconds.network, seconds.codec)
end

--- Ten workloads as one. A sample of ten small frames is as long as one large frame, so a busy machine interrupts both
--- as often, and both touch as much memory.
local function tenfold(make: () -> any): any
	local parts = {}
	for index = 1, 10 do
		parts[index] = make()
	end
	local function inTurn(job: string): () -> ()
		return function()
			for _, part in parts do
				part[job]()
			end
		end
	end
	return { run = inTurn("run"), verify = inTurn("verify") }
end

--- Whether a message costs more in a crowd, or in a long frame.
local function measureGrowth(report: any, loaded: any)
	local function compare(measure: string, large: bursts.Plan, small: bursts.Plan)
		local smallFrames = tenfold(function()
			return bursts.toServer(loaded.newLoopback(), small)
		end)
		local seconds = race({ large = bursts.toServer(loaded.newLoopback(), large), small = smallFrames }, SAMPLES)
		local sent = large.count * (large.players or 1)
		addRatio(report, measure, seconds.large / sent, seconds.small / sent, { atMost = 1.5 })
	end
	local function shots(players: number, count: number): bursts.Plan
		return { name = "Shot", players = players, count = count }
	end
	compare("A Shot among 100 players over 10", shots(100, 1), shots(10, 1))
	compare("A Shot among 1,000 a frame over 100", shots(1, 1000), shots(1, 100))
end

return function(report: any)
	local loaded = load("interpreted")
	measureSizes(report, loaded.Keywire)
	-- Ahead of the races, whose places would otherwise be freed in the middle of a reading.
	measureMemory(report, loaded.Keywire)
	measureSpeed(report, "interpreted")
	measureSpeed(report, "native")
	measureArgs(report, loaded)
	measureOverhead(report, loaded)
	measureGrowth(report, loaded)
end

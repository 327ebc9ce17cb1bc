-- How many copies of a 2 MB broadcast the server holds for 100 players.
local Place = require("../../tests/place")
local memory = require("../harness/memory")

local PLAYERS = 100
local KILOBYTES = 2048
local CONFIG = {
	limits = { backlogBytes = 4 * KILOBYTES * 1024 },
	messages = { World = { from = "server", data = { type = "buffer", max = KILOBYTES * 1024 } } },
}

local copies = {}

--- Returns the data, a listener for it, and a function that counts how often it arrived whole.
local function newWorld(): (buffer, (buffer) -> (), () -> number)
	local text, whole = string.rep("0123456789abcdef", KILOBYTES * 64), 0
	local function hear(world: buffer)
		whole += if buffer.tostring(world) == text then 1 else 0
	end
	return buffer.fromstring(text), hear, function()
		return whole
	end
end

--- After `emitAll`, and before the end of the frame.
function copies.beforeFlush(Keywire: any): number
	local wire = Keywire.createLoopback(CONFIG)
	local world, hear, countWhole = newWorld()
	for player = 1, PLAYERS do
		wire:join(player):on("World", hear)
	end
	local held = memory.retained(function()
		wire.server:emitAll("World", world)
	end)
	wire:step(1)
	assert(countWhole() == PLAYERS, "the broadcast did not reach every player")
	return held / KILOBYTES
end

--- Some frames after `emitAll`, while no client has made its network. One then does, and must get the broadcast.
function copies.whileLoading(): number
	local place = Place.new()
	local world, hear, countWhole = newWorld()
	local function connect(realm: any): any
		local Keywire = realm:require("ReplicatedStorage.Keywire")
		return realm:run(function()
			return Keywire.createNetwork(CONFIG)
		end)
	end
	local server = connect(place.server).server
	for _ = 1, PLAYERS do
		place:join()
	end
	place:advance(0.1)
	local held = memory.retained(function()
		server:emitAll("World", world)
		place:advance(0.1)
	end)
	connect(place.clients[PLAYERS]).client:on("World", hear)
	place:advance(1)
	assert(countWhole() == 1, "the broadcast was not kept for a player who was loading")
	return held / KILOBYTES
end

return copies

-- The bytes that an `emit` of a fixed-size message allocates. The end of the frame, which makes packets, is left out.
local memory = require("../harness/memory")
local messages = require("./messages")

local PLAYERS = 5
local EMITS_A_FRAME = 100
local FRAMES = 200
local WARM_UP_FRAMES = 5

local function perEmit(Keywire: any, receivers: number, emit: (server: any, client: any, shot: any) -> ()): number
	local wire = Keywire.createLoopback({ messages = { Shot = messages.Shot.config } })
	local shot, clients, heard, sent = messages.Shot.make(1), {}, 0, 0
	local function hear()
		heard += 1
	end
	wire.server:on("Shot", hear)
	for player = 1, PLAYERS do
		clients[player] = wire:join(player)
		clients[player]:on("Shot", hear)
	end
	local function emitMany()
		for _ = 1, EMITS_A_FRAME do
			emit(wire.server, clients[1], shot)
		end
		sent += EMITS_A_FRAME
	end
	local function endFrame()
		wire:step(1)
	end

	for _ = 1, WARM_UP_FRAMES do
		emitMany()
		endFrame()
	end
	local bytes = memory.allocated(emitMany, FRAMES, endFrame)
	endFrame()
	assert(heard == sent * receivers, "a message was lost or doubled")
	return bytes / EMITS_A_FRAME
end

return function(Keywire: any): { [string]: number }
	return {
		toServer = perEmit(Keywire, 1, function(_, client, shot)
			client:emit("Shot", shot)
		end),
		toOne = perEmit(Keywire, 1, function(server, _, shot)
			server:emit(1, "Shot", shot)
		end),
		toAll = perEmit(Keywire, PLAYERS, function(server, _, shot)
			server:emitAll("Shot", shot)
		end),
		control = perEmit(Keywire, 1, function(_, client, shot)
			client:emit("Shot", table.clone(shot))
		end),
	}
end

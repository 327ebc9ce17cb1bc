-- Loopback traffic as workloads for a race. A unit is one frame, from its first `emit` to its last listener.
local findDifference = require("../../tests/support/findDifference")

export type Plan = {
	schema: any,
	value: any,
	players: number,
	--- Messages a frame, for each player.
	messages: number,
	--- Whether the server sends with `emitAll`. Otherwise each client sends to the server.
	broadcast: boolean?,
}

-- A frame is a second long on the loopback's clock, so the default limits are enforced and never reached.
local FRAME_SECONDS = 1

return function(Keywire: any, plan: Plan): any
	local wire = Keywire.createLoopback({ messages = { Data = { from = "both", data = plan.schema } } })
	local server, clients, value, messages = wire.server, {}, plan.value, plan.messages
	local heard, last, samples = 0, nil, 0
	server:on("Data", function(_, data)
		heard, last = heard + 1, data
	end)
	for player = 1, plan.players do
		clients[player] = wire:join(player)
		clients[player]:on("Data", function(data)
			heard, last = heard + 1, data
		end)
	end

	local function broadcast()
		for _ = 1, messages do
			server:emitAll("Data", value)
		end
	end
	local function gather()
		for _, client in clients do
			for _ = 1, messages do
				client:emit("Data", value)
			end
		end
	end
	local send = if plan.broadcast then broadcast else gather

	return {
		run = function(count: number)
			for _ = 1, count do
				send()
				wire:step(FRAME_SECONDS)
			end
		end,
		verify = function(count: number)
			assert(heard == count * messages * plan.players, "a message was lost or doubled")
			if samples % 100 == 0 then
				local difference = findDifference(last, value, 0)
				assert(difference == nil, difference)
			end
			heard, last, samples = 0, nil, samples + 1
		end,
	}
end

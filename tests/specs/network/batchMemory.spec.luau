local record = require("./record")
local steps = require("./steps")
local support = require("../../support")
local Keywire, expectSame = support.Keywire, support.expectSame

local PLAYERS = 20
local MESSAGES = {
	Bytes = { from = "both", data = { type = "buffer", max = 200_000 } },
	Number = { from = "both", data = "u8" },
}

return function()
	it("a batch that one burst grew is let go, on both sides", function()
		local wire, clients, arrived = Keywire.createLoopback({ messages = MESSAGES }), {}, 0
		local function listen(side)
			record.client(side, "Number")
			side:on("Bytes", function()
				arrived += 1
			end)
		end
		listen(wire.server)
		for player = 1, PLAYERS do
			clients[player] = wire:join(player)
			listen(clients[player])
		end

		local before = support.collectGarbage()
		for player, client in clients do
			for _ = 1, 200 do
				client:emit("Bytes", buffer.create(1000))
				wire.server:emit(player, "Bytes", buffer.create(1000))
			end
		end
		steps(wire, 10, 1)
		local kilobytes = support.collectGarbage() - before
		expectSame({ arrived, wire.server:getStats().peers }, { PLAYERS * 400, PLAYERS })
		assert(kilobytes < PLAYERS * 75, `{kilobytes} KB are kept after {PLAYERS * 2} bursts of 200 KB`)
	end)
end

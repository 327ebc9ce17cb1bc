local ask = require("./ask")
local steps = require("./steps")
local support = require("../../support")
local Keywire, expectSame = support.Keywire, support.expectSame

local MESSAGES = {
	Buy = { from = "client", data = "u16", reply = "boolean" },
	Number = { from = "both", data = "u8" },
	Text = { from = "server", data = "string", unreliable = "latest" },
}

return function()
	describe("messageStats", function()
		it("counts each message, in bytes that add up to the packets'", function()
			local wire = Keywire.createLoopback({ messages = MESSAGES, messageStats = true })
			local server, ada = wire.server, wire:join("Ada")
			wire:join("Bo")
			local before = server:getStats()
			server:on("Number", function() end)
			server:setCallback("Buy", function()
				return true
			end)
			for number = 1, 3 do
				ada:emit("Number", number)
			end
			ask(ada, "Buy", 7)
			server:emitAll("Number", 1)
			server:emit("Ada", "Text", "abc")
			steps(wire, 2)
			local stats = server:getStats()
			expectSame(stats.messages, {
				Buy = { sent = 1, received = 1, bytesSent = 4, bytesReceived = 5 },
				Number = { sent = 2, received = 3, bytesSent = 4, bytesReceived = 6 },
				Text = { sent = 1, received = 0, bytesSent = 9, bytesReceived = 0 },
			})
			expectSame({ stats.bytesSent - before.bytesSent, stats.bytesReceived - before.bytesReceived }, { 17, 11 })
			expectSame(ada:getStats().messages.Text, { sent = 0, received = 1, bytesSent = 0, bytesReceived = 9 })
			expectSame(before.messages.Number.sent, 0)
		end)

		it("is off by default", function()
			expectSame(Keywire.createLoopback({ messages = MESSAGES }).server:getStats().messages, nil)
		end)
	end)
end

local record = require("./record")
local support = require("../../support")
local Keywire, expectError, expectSame = support.Keywire, support.expectError, support.expectSame

local MESSAGES = {
	Number = { from = "both", data = "u8" },
	Text = { from = "both", data = "string" },
	Ping = { from = "both" },
}

return function()
	describe("sending", function()
		local wire, server, ada, bo, packets
		beforeEach(function()
			wire = Keywire.createLoopback({ messages = MESSAGES, limits = { packetBytes = 100 } })
			server, ada, bo = wire.server, wire:join("Ada"), wire:join("Bo")
			packets = record.packets(wire)
		end)

		it("carries a frame's messages in one packet, and sends nothing when idle", function()
			local heard = record.server(server, "Number", "Text", "Ping")
			ada:emit("Text", "hi")
			ada:emit("Ping")
			ada:emit("Number", 7)
			wire:step()
			wire:step()
			expectSame(heard, { "Ada Text hi", "Ada Ping", "Ada Number 7" })
			expectSame(#packets, 1)
		end)

		it("keeps order across broadcasts and direct sends", function()
			local adaHeard, boHeard = record.client(ada, "Number"), record.client(bo, "Number")
			server:emit("Ada", "Number", 1)
			server:emitAll("Number", 2)
			server:emitExcept("Ada", "Number", 3)
			server:emit({ "Bo", "Ada", "Bo" }, "Number", 4)
			server:emitExcept({ "Ada", "Bo" }, "Number", 5)
			server:emit({}, "Number", 6)
			wire:step()
			expectSame(adaHeard, { "Number 1", "Number 2", "Number 4" })
			expectSame(boHeard, { "Number 2", "Number 3", "Number 4" })
			expectSame(#packets, 2)
		end)

		it("frames a small message in one byte, or two when its size varies", function()
			local encoded = Keywire.createCodec("string"):serialize("hello").buffer
			ada:emit("Number", 7)
			bo:emit("Text", "hello")
			wire:step()
			expectSame(buffer.len(packets[1].buffer), 1 + 1)
			expectSame(buffer.len(packets[2].buffer), 2 + buffer.len(encoded))
		end)

		it("leaves the batch intact after a refused emit", function()
			local heard = record.server(server, "Number", "Text")
			ada:emit("Number", 1)
			expectError(function()
				ada:emit("Number", 256)
			end, "[Keywire] Number:")
			expectError(function()
				ada:emit("Text", string.rep("a", 100))
			end, "is over the limit of 100")
			ada:emit("Number", 2)
			wire:step()
			expectSame(heard, { "Ada Number 1", "Ada Number 2" })
		end)

		it("splits a batch at the packet limit, in order", function()
			local heard, sent = record.server(server, "Number"), {}
			for number = 1, 101 do
				ada:emit("Number", number)
				sent[number] = `Ada Number {number}`
			end
			wire:step()
			expectSame(heard, sent)
			expectSame({ #packets, buffer.len(packets[1].buffer) }, { 3, 100 })
		end)

		it("lets the server send one message that is over the limit", function()
			local heard, long = record.client(ada, "Text"), string.rep("a", 60000)
			for _, text in { "before", long, "after" } do
				server:emit("Ada", "Text", text)
			end
			wire:step()
			expectSame(heard, { "Text before", `Text {long}`, "Text after" })
		end)

		it("counts a broadcast once for each player, and sends it on flush", function()
			local before = server:getStats()
			server:emitAll("Number", 1)
			expectSame(server:getStats().pendingBytes, 4)
			server:flush()
			local after = server:getStats()
			expectSame({ after.messagesSent, after.pendingBytes, after.peers }, { 2, 0, 2 })
			expectSame({ after.packetsSent - before.packetsSent, after.bytesSent - before.bytesSent }, { 2, 4 })
		end)

		it("keeps nothing for a player who left, even a table that could pass for a list", function()
			local cy = { Name = "Cy" }
			wire:join(cy):emit("Ping")
			wire:step()
			server:emit(cy, "Number", 1)
			wire:leave(cy)
			wire:step(5)
			server:emit(cy, "Number", 2)
			local stats = server:getStats()
			expectSame({ stats.peers, stats.pendingBytes, stats.waitingMessages }, { 2, 0, 0 })
		end)

		it("gives a player who joins again nothing from the first stay", function()
			server:emit("Ada", "Number", 1)
			server:flush()
			wire:leave("Ada")
			local heard = record.client(wire:join("Ada"), "Number")
			server:emit("Ada", "Number", 2)
			wire:step()
			expectSame(heard, { "Number 2" })
		end)

		it("tells 600 kinds of message apart", function()
			local messages, names, sent = {}, {}, {}
			for index = 1, 600 do
				names[index], sent[index] = `M{index}`, `M{index} {index}`
				messages[names[index]] = { from = "server", data = "u16" }
			end
			local large = Keywire.createLoopback({ messages = messages })
			local heard = record.client(large:join("Ada"), table.unpack(names))
			for index, name in names do
				large.server:emitAll(name, index)
			end
			large:step()
			expectSame(heard, sent)
		end)
	end)
end

local ask = require("./ask")
local record = require("./record")
local steps = require("./steps")
local support = require("../../support")
local Keywire, expectSame = support.Keywire, support.expectSame

local MESSAGES = {
	Buy = { from = "client", reply = true, rate = { perSecond = 1 } },
	Chat = { from = "both", data = { type = "u8", max = 200 }, rate = { perSecond = 2, burst = 3 } },
	Number = { from = "both", data = "u16" },
	Text = { from = "client", data = "string" },
	Wait = { from = "both", reply = true },
}

return function()
	local wire, server, ada, bo, heard, errors, problems
	local function start(limits)
		wire = Keywire.createLoopback({ messages = MESSAGES, limits = limits })
		server, ada, bo = wire.server, wire:join("Ada"), wire:join("Bo")
		heard = record.server(server, "Chat", "Number", "Text")
		errors, problems = record.errors(server)
		-- The handshake has used a little of each allowance.
		wire:step(1)
	end

	local function count(side, name, last)
		for number = 1, last do
			side:emit(name, number)
		end
	end

	--- The bytes that a client sends for whatever `send` does.
	local function packetOf(send)
		local other = Keywire.createLoopback({ messages = MESSAGES })
		local packets = record.packets(other)
		send(other:join("Ada"))
		other:step()
		return packets[1].buffer
	end

	describe("a message's rate", function()
		beforeEach(function()
			start()
		end)

		it("drops one player's excess, and nothing else", function()
			count(ada, "Chat", 5)
			ada:emit("Number", 6)
			bo:emit("Chat", 7)
			wire:step()
			expectSame(heard, { "Ada Chat 1", "Ada Chat 2", "Ada Chat 3", "Ada Number 6", "Bo Chat 7" })
			expectSame(errors, { "rate Ada Chat", "rate Ada Chat" })
		end)

		it("refills steadily, and never past the burst", function()
			for _, case in { { 0, 3 }, { 0.5, 1 }, { 1, 2 }, { 3600, 3 } } do
				table.clear(heard)
				count(ada, "Chat", 10)
				wire:step(case[1])
				expectSame(#heard, case[2], `after {case[1]} s`)
			end
		end)

		it("is applied before the value is decoded", function()
			local wrong = packetOf(function(client)
				client:emit("Chat", 1)
			end)
			buffer.writeu8(wrong, 1, 255)
			for _ = 1, 4 do
				wire:inject("Ada", wrong)
			end
			expectSame(errors, { "invalid Ada Chat", "invalid Ada Chat", "invalid Ada Chat", "rate Ada Chat" })
		end)

		it("does not hold the server back", function()
			local toAda = record.client(ada, "Chat")
			for number = 1, 10 do
				server:emitAll("Chat", number)
			end
			wire:step()
			expectSame(#toAda, 10)
		end)

		it("answers a request that is over it with dropped", function()
			server:setCallback("Buy", function() end)
			local first, second = ask(ada, "Buy"), ask(ada, "Buy")
			steps(wire, 2)
			expectSame({ first.value, second.value }, { { ok = true }, { ok = false, code = "dropped" } })
			expectSame(errors, { "rate Ada Buy" })
		end)
	end)

	describe("messagesPerSecond", function()
		it("reads 5,000 by default, the rest as it refills, and spares other players", function()
			start()
			count(ada, "Number", 6000)
			bo:emit("Number", 1)
			wire:step()
			expectSame({ #heard, heard[5000], heard[5001] }, { 5001, "Ada Number 5000", "Bo Number 1" })
			count(ada, "Number", 2500)
			wire:step(0.5)
			expectSame({ #heard, heard[6001], heard[7501] }, { 7501, "Ada Number 6000", "Ada Number 1500" })
			wire:step(0.5)
			expectSame({ #heard, errors }, { 8501, {} })
		end)

		it("counts packets that hold no message", function()
			start({ messagesPerSecond = 2 })
			for _ = 1, 3 do
				wire:inject("Ada", "junk")
			end
			expectSame(errors, { "malformed Ada", "malformed Ada", "flood Ada" })
			expect(string.find(problems[3].detail, "limits.messagesPerSecond")).to.be.ok()
		end)

		it("answers a request that had to wait", function()
			start({ messagesPerSecond = 2 })
			server:setCallback("Wait", function() end)
			count(ada, "Number", 2)
			local call = ask(ada, "Wait")
			steps(wire, 3, 0.1)
			expectSame(call.done, false)
			steps(wire, 2, 0.5)
			expectSame({ call.value, errors }, { { ok = true }, {} })
		end)
	end)

	describe("bytesPerSecond", function()
		it("keeps whole packets until it has refilled, and spares other players", function()
			start({ bytesPerSecond = 100, packetBytes = 100 })
			local text = string.rep("a", 70)
			ada:emit("Text", text)
			ada:emit("Text", text)
			bo:emit("Text", text)
			wire:step()
			expectSame({ heard, errors }, { { `Ada Text {text}`, `Bo Text {text}` }, {} })
			wire:step(0.25)
			expectSame(#heard, 2)
			wire:step(0.25)
			expectSame({ #heard, errors }, { 3, {} })
		end)

		it("admits a mebibyte by default", function()
			start()
			for _ = 1, 20 do
				ada:emit("Text", string.rep("a", 65000))
			end
			wire:step()
			expectSame({ #heard, errors }, { 16, {} })
			steps(wire, 2, 0.25)
			expectSame({ #heard, errors }, { 20, {} })
		end)

		it("always has room for one full packet", function()
			start({ bytesPerSecond = 10 })
			ada:emit("Text", string.rep("a", 1000))
			wire:step()
			expectSame({ #heard, errors }, { 1, {} })
		end)
	end)

	describe("callsInFlight", function()
		it("stops a caller at 128 by default, until a call ends", function()
			start()
			local clientErrors = record.errors(ada)
			for _ = 1, 128 do
				expectSame(ask(ada, "Wait").done, false)
			end
			expectSame(ask(ada, "Wait").value, { ok = false, code = "dropped" })
			server:setCallback("Wait", function() end)
			steps(wire, 2)
			local later = ask(ada, "Wait")
			steps(wire, 2)
			expectSame({ later.value, clientErrors, errors }, { { ok = true }, { "busy Wait" }, {} })
		end)

		it("is counted for each player that the server asks", function()
			start({ callsInFlight = 1 })
			local calls = { ask(server, "Ada", "Wait"), ask(server, "Ada", "Wait"), ask(server, "Bo", "Wait") }
			expectSame({ calls[1].done, calls[2].done, calls[3].done }, { false, true, false })
			expectSame(errors, { "busy Ada Wait" })
		end)

		it("is enforced by the server on a client that ignores it", function()
			start({ callsInFlight = 2 })
			local askers = {}
			server:setCallback("Wait", function(player)
				table.insert(askers, player)
				coroutine.yield()
			end)
			wire:inject(
				"Ada",
				packetOf(function(client)
					for _ = 1, 3 do
						ask(client, "Wait")
					end
				end)
			)
			record.errors(ada)
			ask(bo, "Wait")
			wire:step()
			expectSame({ askers, errors }, { { "Ada", "Ada", "Bo" }, { "busy Ada Wait" } })
		end)
	end)

	describe("middlewareSeconds", function()
		it("bounds how long a handler holds a message", function()
			start({ middlewareSeconds = 1 })
			server:use({ stage = "receive", messages = { "Chat" }, handler = coroutine.yield })
			ada:emit("Chat", 1)
			ada:emit("Number", 2)
			steps(wire, 2, 1)
			expectSame({ heard, errors }, { { "Ada Number 2" }, { "middleware Ada Chat" } })
		end)
	end)
end

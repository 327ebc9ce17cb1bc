local ask = require("./ask")
local record = require("./record")
local steps = require("./steps")
local support = require("../../support")
local Keywire, expectSame = support.Keywire, support.expectSame

local MESSAGES = {
	Aim = { from = "both", data = "u8", unreliable = true },
	Ask = { from = "client", reply = true },
	Fast = { from = "both", data = "u16" },
	Point = { from = "client", data = { x = "u8" } },
	Slow = { from = "both", data = "u16" },
}

--- Holds each of these messages for as many seconds as its data says.
local function hold(side, stage, ...)
	return side:use({
		stage = stage,
		messages = { ... },
		handler = function(context)
			context.wait(context.data)
		end,
	})
end

return function()
	describe("middleware that yields", function()
		local wire, server, ada, bo
		beforeEach(function()
			wire = Keywire.createLoopback({ messages = MESSAGES })
			server, ada, bo = wire.server, wire:join("Ada"), wire:join("Bo")
		end)

		for _, stage in { "send", "receive" } do
			it(`at {stage} runs for several messages at once, and holds up only that player`, function()
				local heard = record.server(server, "Slow", "Fast")
				hold(if stage == "send" then ada else server, stage, "Slow")
				ada:emit("Slow", 3)
				ada:emit("Fast", 0)
				ada:emit("Slow", 2)
				bo:emit("Fast", 9)
				wire:step(0)
				wire:step(2)
				expectSame(heard, { "Bo Fast 9" })
				wire:step(1)
				expectSame(heard, { "Bo Fast 9", "Ada Slow 3", "Ada Fast 0", "Ada Slow 2" })
			end)

			it(`at {stage} keeps a reply behind what was sent before it`, function()
				local heard = record.client(ada, "Slow")
				hold(if stage == "send" then server else ada, stage, "Slow")
				server:setCallback("Ask", function(player)
					server:emit(player, "Slow", 1)
				end)
				support.spawn(function()
					table.insert(heard, `reply {ada:invoke("Ask").ok}`)
				end)
				steps(wire, 8, 0.25)
				expectSame(heard, { "Slow 1", "reply true" })
			end)

			it(`at {stage} leaves unreliable messages out of the order`, function()
				local heard = record.server(server, "Slow", "Fast", "Aim")
				hold(if stage == "send" then ada else server, stage, "Slow", "Aim")
				ada:emit("Aim", 3)
				ada:emit("Fast", 0)
				ada:emit("Slow", 2)
				ada:emit("Aim", 1)
				steps(wire, 5, 1)
				expectSame(heard, { "Ada Fast 0", "Ada Aim 1", "Ada Slow 2", "Ada Aim 3" })
			end)
		end

		it("keeps order across broadcasts and direct sends", function()
			local toAda, toBo = record.client(ada, "Slow", "Fast"), record.client(bo, "Slow", "Fast")
			hold(server, "send", "Slow")
			server:emit("Ada", "Slow", 3)
			server:emitAll("Slow", 1)
			server:emit("Bo", "Fast", 7)
			server:emitAll("Fast", 8)
			wire:step(1)
			expectSame({ toAda, toBo }, { {}, { "Slow 1", "Fast 7", "Fast 8" } })
			wire:step(2)
			expectSame(toAda, { "Slow 3", "Slow 1", "Fast 8" })
		end)

		it("gives a held broadcast to those who were there, and still are", function()
			local toAda = record.client(ada, "Slow")
			hold(server, "send", "Slow")
			server:emitAll("Slow", 1)
			wire:leave("Bo")
			local toBo = record.client(wire:join("Bo"), "Slow")
			wire:step(1)
			expectSame({ toAda, toBo }, { { "Slow 1" }, {} })
		end)

		it("delivers nothing from a player who left meanwhile", function()
			local heard = record.server(server, "Slow", "Fast")
			hold(server, "receive", "Slow")
			ada:emit("Slow", 1)
			ada:emit("Fast", 2)
			local call = ask(ada, "Ask")
			wire:step()
			wire:leave("Ada")
			steps(wire, 20, 1)
			expectSame({ heard, call.value }, { {}, { ok = false, code = "left" } })
		end)

		it("keeps order when it is disconnected with a message in hand", function()
			local heard, connection = record.server(server, "Slow"), hold(ada, "send", "Slow")
			ada:emit("Slow", 1)
			connection:Disconnect()
			ada:emit("Slow", 2)
			steps(wire, 4, 0.5)
			expectSame(heard, { "Ada Slow 1", "Ada Slow 2" })
		end)

		it("sends the data as it was at emit", function()
			local point, received = { x = 1 }, nil
			server:on("Point", function(_, data)
				received = data
			end)
			ada:use({ stage = "send", handler = Keywire.middleware.simulatePing(1) })
			ada:emit("Point", point)
			point.x = 2
			wire:step(1)
			expectSame(received, { x = 1 })
		end)

		it("for random times, at both stages, reorders and loses nothing that it does not drop", function()
			local random, clients = support.random(11), { Ada = ada, Bo = bo }
			local heard, expected = {}, { Ada = {}, Bo = {} }
			local function meddle(side, stage, divisor)
				record.errors(side)
				side:use({
					stage = stage,
					messages = { "Slow" },
					handler = function(context)
						if random:chance(0.7) then
							context.wait(random:number(0, 0.5))
						end
						return if context.data % divisor == 0 then Keywire.Drop else nil
					end,
				})
			end
			meddle(server, "send", 7)
			for player, client in clients do
				meddle(client, "receive", 11)
				heard[player] = record.client(client, "Slow", "Fast")
			end
			for number = 1, 1000 do
				local name, players =
					random:pick({ "Slow", "Fast" }), random:pick({ { "Ada" }, { "Bo" }, { "Ada", "Bo" } })
				if #players == 2 then
					server:emitAll(name, number)
				else
					server:emit(players[1], name, number)
				end
				for _, player in players do
					if name == "Fast" or (number % 7 ~= 0 and number % 11 ~= 0) then
						table.insert(expected[player], `{name} {number}`)
					end
				end
				steps(wire, random:integer(0, 2))
			end
			steps(wire, 4, 0.5)
			expectSame(heard, expected)
		end)
	end)
end

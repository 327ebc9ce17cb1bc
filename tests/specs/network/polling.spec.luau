local record = require("./record")
local steps = require("./steps")
local support = require("../../support")
local Keywire, expectSame = support.Keywire, support.expectSame

local MESSAGES = {
	Aim = { from = "both", data = "u16", unreliable = true },
	Hit = { from = "both", args = { { type = "u8", optional = true }, "u8" } },
	Number = { from = "both", data = "u16" },
	Ping = { from = "both" },
}

local function poll(side, name)
	local taken = {}
	for first, a, b in side:poll(name) do
		table.insert(taken, if b then `{first} {a} {b}` elseif a then `{first} {a}` else `{first}`)
	end
	return taken
end

return function()
	describe("poll", function()
		local wire, server, ada, bo
		beforeEach(function()
			wire = Keywire.createLoopback({ messages = MESSAGES, limits = { waitingMessages = 3 } })
			server, ada, bo = wire.server, wire:join("Ada"), wire:join("Bo")
		end)

		it("gives what arrived since the last poll, in order across players", function()
			for _ = 1, 2 do
				bo:emit("Number", 1)
				wire:step()
				ada:emit("Number", 2)
				bo:emit("Number", 3)
				wire:step()
				expectSame(poll(server, "Number"), { "Bo 1", "Ada 2", "Bo 3" })
				expectSame(poll(server, "Number"), {})
			end
		end)

		it("counts on a client, so that nil ends no loop", function()
			for _ = 1, 2 do
				server:emitAll("Ping")
				server:emitAll("Ping")
				server:emitAll("Hit", nil, 1)
				server:emitAll("Hit", 2, 3)
				wire:step()
				expectSame({ poll(ada, "Ping"), poll(ada, "Hit") }, { { "1", "2" }, { "1 nil 1", "2 2 3" } })
			end
		end)

		it("keeps what a loop left, and what came during it, for the next", function()
			ada:emit("Number", 1)
			ada:emit("Number", 2)
			wire:step()
			expectSame(select(2, server:poll("Number")()), 1)
			local taken = {}
			for _, number in server:poll("Number") do
				table.insert(taken, number)
				ada:emit("Number", number + 1)
				wire:step()
			end
			expectSame({ taken, poll(server, "Number") }, { { 2 }, { "Ada 3" } })
		end)

		it(
			"is bounded: the newest reliable messages are dropped and told of, and the oldest unreliable ones",
			function()
				local onServer, onClient = record.errors(server), record.errors(ada)
				poll(server, "Number")
				poll(server, "Aim")
				for number = 1, 4 do
					ada:emit("Number", number)
					ada:emit("Aim", number)
				end
				steps(wire, 2)
				expectSame(server:getStats().waitingMessages, 6)
				expectSame(poll(server, "Number"), { "Ada 1", "Ada 2", "Ada 3" })
				expectSame(poll(server, "Aim"), { "Ada 2", "Ada 3", "Ada 4" })
				expectSame({ onServer, onClient }, { { "unheard Ada Number" }, { "unheard Number" } })
			end
		)

		it("shares each message with a listener, which loses none when polling stops", function()
			local heard, errors = record.server(server, "Number"), record.errors(server)
			poll(server, "Number")
			for number = 1, 5 do
				ada:emit("Number", number)
			end
			wire:step()
			expectSame({ #heard, #poll(server, "Number"), errors }, { 5, 3, {} })
		end)

		it("holds up no early message of another name, and keeps nothing of a player who left", function()
			poll(server, "Number")
			ada:emit("Number", 1)
			ada:emit("Ping")
			wire:step()
			expectSame(record.server(server, "Ping"), { "Ada Ping" })
			wire:leave("Ada")
			expectSame({ poll(server, "Number"), server:getStats().waitingMessages }, { {}, 0 })
		end)
	end)
end

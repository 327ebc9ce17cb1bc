local record = require("./record")
local support = require("../../support")
local Keywire, expectSame = support.Keywire, support.expectSame

return function()
	describe("listening", function()
		local wire, server, ada
		beforeEach(function()
			wire = Keywire.createLoopback({
				messages = { Number = { from = "client", data = "u8" }, Text = { from = "client", data = "string" } },
				limits = { waitingMessages = 3, packetBytes = 100 },
			})
			server, ada = wire.server, wire:join("Ada")
		end)

		local function send(client, ...)
			for _, number in { ... } do
				client:emit("Number", number)
			end
			wire:step()
		end

		it("goes on past a listener that throws, and names the player and the message", function()
			local errors, problems = record.errors(server)
			server:on("Number", function(_, number)
				assert(number ~= 2, "no twos")
			end)
			local heard = record.server(server, "Number")
			send(ada, 1, 2, 3)
			expectSame(heard, { "Ada Number 1", "Ada Number 2", "Ada Number 3" })
			expectSame(errors, { "listener Ada Number" })
			expect(string.find(problems[1].detail, "no twos", 1, true)).to.be.ok()
		end)

		it("goes on past a listener that yields, and hears of its later error", function()
			local errors = record.errors(server)
			server:on("Number", function()
				support.task.wait(1)
				error("late")
			end)
			local heard = record.server(server, "Number")
			send(ada, 1, 2)
			expectSame({ #heard, #errors }, { 2, 0 })
			support.advance(1.1)
			expectSame(errors, { "listener Ada Number", "listener Ada Number" })
		end)

		it("gives once a single message, whether it was waiting or not", function()
			local heard = {}
			local function hear(_, number)
				table.insert(heard, number)
			end
			server:once("Number", hear)
			send(ada, 1, 2, 3)
			expectSame(heard, { 1 })
			expectSame(server:once("Number", hear).Connected, false)
			expectSame(heard, { 1, 2 })
			expectSame(record.server(server, "Number"), { "Ada Number 3" })
		end)

		it("keeps the first messages for a late listener, with an allowance for each player", function()
			local errors = record.errors(server)
			send(ada, 1, 2, 3, 4)
			send(wire:join("Bo"), 5)
			expectSame(errors, { "unheard Ada Number" })
			expectSame(
				record.server(server, "Number"),
				{ "Ada Number 1", "Ada Number 2", "Ada Number 3", "Bo Number 5" }
			)
			expectSame(server:getStats().waitingMessages, 0)
		end)

		it("bounds the waiting messages by size too", function()
			local errors = record.errors(server)
			for _ = 1, 3 do
				ada:emit("Text", string.rep("a", 60))
			end
			wire:step()
			expectSame(errors, { "unheard Ada Text" })
		end)

		it("stops reading a packet when a listener removes its sender", function()
			local heard = record.server(server, "Number")
			server:on("Number", function(player)
				wire:leave(player)
			end)
			send(ada, 1, 2)
			expectSame(heard, { "Ada Number 1" })
		end)

		it("warns once in five seconds while nothing listens for errors", function()
			for _ = 1, 10 do
				wire:inject("Ada", "junk")
			end
			expectSame(support.takeWarnings(), { '[Keywire] expected a buffer, got "junk". (malformed, player Ada)' })
			wire:step(5)
			wire:inject("Ada", "junk")
			expectSame(
				support.takeWarnings(),
				{ '[Keywire] expected a buffer, got "junk". (malformed, player Ada, 9 more not shown)' }
			)
		end)
	end)
end

local randomSchema = require("../../support/schemas")
local record = require("./record")
local support = require("../../support")
local typeNames = require("../../support/schemas/typeNames")
local Keywire, expectError, expectSame = support.Keywire, support.expectError, support.expectSame

local MESSAGES = {
	Anything = { from = "client", data = "unknown" },
	Number = { from = "both", data = "u8" },
	Text = { from = "client", data = "string" },
}

return function()
	local wire, server, ada, heard, errors
	beforeEach(function()
		wire = Keywire.createLoopback({ messages = MESSAGES })
		server, ada = wire.server, wire:join("Ada")
		heard, errors = record.server(server, "Number", "Text", "Anything"), record.errors(server)
	end)

	describe("rateLimit", function()
		it("counts each message and player apart, and refills", function()
			server:use({ stage = "receive", handler = Keywire.middleware.rateLimit({ perSecond = 1, burst = 2 }) })
			for number = 1, 3 do
				ada:emit("Number", number)
			end
			ada:emit("Text", "hi")
			wire:join("Bo"):emit("Number", 4)
			wire:step()
			ada:emit("Number", 5)
			ada:emit("Number", 6)
			wire:step(1)
			expectSame(heard, { "Ada Number 1", "Ada Number 2", "Ada Text hi", "Bo Number 4", "Ada Number 5" })
			expectSame(errors, { "dropped Ada Number", "dropped Ada Number" })
		end)
	end)

	describe("maxSize", function()
		it("passes data of exactly that size, and counts a blob as six bytes", function()
			server:use({ stage = "receive", handler = Keywire.middleware.maxSize(5) })
			ada:emit("Text", "four")
			ada:emit("Text", "five!")
			ada:emit("Anything", true)
			wire:step()
			expectSame({ heard, errors }, { { "Ada Text four" }, { "dropped Ada Text", "dropped Ada Anything" } })
		end)
	end)

	describe("simulatePing", function()
		it("delays each message by the same time, however many there are", function()
			ada:use({ stage = "send", handler = Keywire.middleware.simulatePing(0.2) })
			ada:emit("Number", 1)
			ada:emit("Number", 2)
			wire:step(0.1)
			ada:emit("Number", 3)
			expectSame(heard, {})
			wire:step(0.1)
			expectSame(heard, { "Ada Number 1", "Ada Number 2" })
			wire:step(0.1)
			expectSame(heard[3], "Ada Number 3")
		end)
	end)

	describe("debug", function()
		local lines
		local function logTo(side, stage)
			local function log(line)
				table.insert(lines, line)
			end
			side:use({ stage = stage, handler = Keywire.middleware.debug(log) })
		end
		beforeEach(function()
			lines = {}
		end)

		it("logs the way, the size and the data", function()
			logTo(ada, "send")
			logTo(server, "receive")
			logTo(server, "send")
			wire:join("Bo")
			ada:emit("Text", "hi")
			wire:step()
			server:emitAll("Number", 7)
			expectSame(lines, {
				'[Keywire] client sends Text to the server, 3 B: "hi"',
				'[Keywire] server receives Text from Ada, 3 B: "hi"',
				"[Keywire] server sends Number to 2 players, 1 B: 7",
			})
		end)

		it("keeps to one short line for a huge or deep value", function()
			local deep = {}
			for _ = 1, 100 do
				deep = { inner = deep }
			end
			logTo(ada, "send")
			ada:emit("Anything", deep)
			ada:emit("Anything", table.create(10000, 1))
			ada:emit("Text", string.rep("line\n", 5000))
			expectSame(#lines, 3)
			for _, line in lines do
				assert(#line < 200 and not string.find(line, "\n"), line)
			end
		end)

		it("logs and delivers every type of payload", function()
			for seed, name in typeNames do
				local schema, make = randomSchema(support.random(seed), { depth = 2, type = name })
				local delivered = 0
				local own = Keywire.createLoopback({ messages = { Any = { from = "client", data = schema } } })
				local client = own:join("Ada")
				logTo(client, "send")
				logTo(own.server, "receive")
				own.server:on("Any", function()
					delivered += 1
				end)
				client:emit("Any", make())
				own:step()
				expectSame({ delivered, #lines }, { 1, seed * 2 }, name)
			end
		end)
	end)

	describe("a built-in", function()
		for name, argument in { rateLimit = { perSecond = 0 }, maxSize = -1, simulatePing = "200ms", debug = true } do
			it(`refuses a wrong argument to {name}`, function()
				expectError(function()
					Keywire.middleware[name](argument)
				end, `[Keywire] {name}`)
			end)
		end
	end)
end

local ask = require("../network/ask")
local record = require("../network/record")
local steps = require("../network/steps")
local support = require("../../support")
local Keywire, expectError, expectSame = support.Keywire, support.expectError, support.expectSame

local FLAGS = {}
for index = 1, 8 do
	FLAGS[`boolean{index}`] = "boolean"
end

local MESSAGES = {
	Test = { from = "both", data = { foo = "string", n = "u8" } },
	Packed = { from = "both", data = FLAGS },
	Increment = { from = "both", data = "u8", reply = "u8" },
	Number = { from = "both", data = "u8" },
	Aim = { from = "server", data = "u8", unreliable = true },
}

return function()
	describe("what tether's manual shows", function()
		local wire, server, ada, lines
		local function log(line)
			table.insert(lines, line)
		end
		beforeEach(function()
			wire, lines = Keywire.createLoopback({ messages = MESSAGES }), {}
			server, ada = wire.server, wire:join("Ada")
		end)

		it("sends a record to the server, which hears it with on and once", function()
			for _, method in { "on", "once" } do
				server[method](server, "Test", function(player, data)
					log(`{method} {player} {data.foo} {data.n}`)
				end)
			end
			ada:emit("Test", { foo = "bar", n = 69 })
			ada:emit("Test", { foo = "baz", n = 70 })
			wire:step()
			expectSame(lines, { "on Ada bar 69", "once Ada bar 69", "on Ada baz 70" })
		end)

		it("sends to one, to many, to all and to all but some, reliably or not", function()
			local toAda, toBo = record.client(ada, "Number", "Aim"), record.client(wire:join("Bo"), "Number", "Aim")
			server:emit("Ada", "Number", 1)
			server:emit({ "Ada", "Bo" }, "Number", 2)
			server:emitAll("Number", 3)
			server:emitExcept("Ada", "Number", 4)
			server:emitExcept({ "Bo" }, "Aim", 5)
			wire:step()
			expectSame(toAda, { "Number 1", "Number 2", "Number 3", "Aim 5" })
			expectSame(toBo, { "Number 2", "Number 3", "Number 4" })
		end)

		it("increments 69 on the other side, with one message in place of two", function()
			server:setCallback("Increment", function(_, n)
				return n + 1
			end)
			ada:setCallback("Increment", function(n)
				return n + 1
			end)
			local up, down = ask(ada, "Increment", 69), ask(server, "Ada", "Increment", 1)
			steps(wire, 2)
			expectSame({ up.value, down.value }, { { ok = true, value = 70 }, { ok = true, value = 2 } })
		end)

		it("logs every send in each direction", function()
			local function logSend(context)
				log(`{context.message} to {context.player or "server"}: {context.data}`)
			end
			ada:use({ stage = "send", handler = logSend })
			server:use({ stage = "send", handler = logSend })
			ada:emit("Number", 1)
			server:emit("Ada", "Number", 2)
			expectSame(lines, { "Number to server: 1", "Number to Ada: 2" })
		end)

		local lastTime = -math.huge
		for name, handler in
			{
				["the built-in"] = Keywire.middleware.rateLimit({ perSecond = 1 / 5 }),
				["a handler of its own"] = function(context)
					if context.time - lastTime < 5 then
						return Keywire.Drop
					end
					lastTime = context.time
					return nil
				end,
			}
		do
			it(`allows one send in five seconds, with {name}`, function()
				local heard, errors = record.server(server, "Number"), record.errors(ada)
				ada:use({ stage = "send", messages = { "Number" }, handler = handler })
				for second = 0, 10 do
					ada:emit("Number", second)
					wire:step(1)
				end
				expectSame({ heard, #errors }, { { "Ada Number 0", "Ada Number 5", "Ada Number 10" }, 8 })
			end)
		end

		it("increments a number on its way out, and refuses to do so to a record", function()
			local heard, errors = record.server(server, "Number", "Test"), record.errors(ada)
			ada:use({
				stage = "send",
				handler = function(context)
					context.updateData(context.data + 1)
				end,
			})
			ada:emit("Test", { foo = "bar", n = 69 })
			ada:emit("Number", 69)
			wire:step()
			expectSame({ heard, errors }, { { "Ada Number 70" }, { "middleware Test" } })
		end)

		it("finds that eight booleans take one byte, and logs it, with shared middleware", function()
			local function logSize(context)
				log(buffer.len(context.getRawData().buffer))
			end
			local shared = Keywire.createLoopback({
				messages = MESSAGES,
				middleware = {
					{ stage = "send", messages = { "Packed" }, handler = logSize },
					{ stage = "send", handler = Keywire.middleware.debug(log) },
				},
			})
			local flags = {}
			for name in FLAGS do
				flags[name] = true
			end
			shared:join("Bo"):emit("Packed", flags)
			shared.server:emitAll("Packed", flags)
			expectSame({ #lines, lines[1], lines[3] }, { 4, 1, 1 })
			expect(string.find(lines[2], "client sends Packed to the server, 1 B")).to.be.ok()
		end)

		it("drops what is too large, and delays the rest", function()
			local heard, errors = record.server(server, "Number", "Test"), record.errors(ada)
			ada:use({ stage = "send", handler = Keywire.middleware.maxSize(8) })
			ada:use({ stage = "send", handler = Keywire.middleware.simulatePing(200 / 1000) })
			ada:emit("Test", { foo = "far too long", n = 1 })
			ada:emit("Number", 1)
			wire:step(0.1)
			expectSame({ heard, errors }, { {}, { "dropped Test" } })
			wire:step(0.1)
			expectSame(heard, { "Ada Number 1" })
		end)

		it("refuses data of the wrong type", function()
			expectError(function()
				ada:emit("Test", { foo = "bar", n = "69" })
			end, "Test.n")
		end)
	end)
end

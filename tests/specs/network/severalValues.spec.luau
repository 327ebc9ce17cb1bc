local ask = require("./ask")
local record = require("./record")
local steps = require("./steps")
local support = require("../../support")
local Keywire, expectError, expectSame = support.Keywire, support.expectError, support.expectSame

local function maybe(name)
	return { type = name, optional = true }
end

local SEVEN = table.create(7, maybe("u8"))
local MESSAGES = {
	Buy = { from = "both", args = { maybe("u16"), "u8" }, replies = { "boolean", maybe("string"), maybe("u8") } },
	Hit = { from = "both", args = { maybe("u8"), maybe("string"), maybe("u8") } },
	Many = { from = "both", args = SEVEN },
	One = { from = "client", data = "u8" },
	Sure = { from = "client", reply = "boolean" },
	Touch = { from = "both", args = { "Instance", "unknown", "u8" } },
}

local function listen(side, name)
	local heard = {}
	side:on(name, function(...)
		table.insert(heard, table.pack(...))
	end)
	return heard
end

return function()
	local wire, server, ada
	beforeEach(function()
		wire = Keywire.createLoopback({ messages = MESSAGES })
		server, ada = wire.server, wire:join("Ada")
	end)

	describe("a message with args", function()
		local situations = {
			["a listener"] = function() end,
			["two listeners"] = function(name)
				server:on(name, function() end)
			end,
			["middleware that waits at both stages"] = function()
				ada:use({ stage = "send", handler = Keywire.middleware.simulatePing(0.1) })
				server:use({ stage = "receive", handler = Keywire.middleware.simulatePing(0.1) })
			end,
		}
		for situation, arrange in situations do
			it(`carries nil in any place, to {situation}`, function()
				arrange("Many")
				local heard, sent = listen(server, "Many"), {}
				for present = 0, 127 do
					local values = { "Ada", n = 8 }
					for place = 1, 7 do
						values[place + 1] = if bit32.extract(present, place - 1) == 1 then place else nil
					end
					table.insert(sent, values)
					ada:emit("Many", table.unpack(values, 2, 1 + 32 - bit32.countlz(present)))
				end
				steps(wire, 3, 0.1)
				expectSame(heard, sent)
			end)
		end

		it("waits for a late listener, with blobs that stay its own", function()
			local parts = { support.Instance.new("Part"), support.Instance.new("Folder") }
			ada:emit("Touch", parts[1], { "a" }, 1)
			ada:emit("Touch", parts[2], nil, 2)
			wire:step()
			expectSame(
				listen(server, "Touch"),
				{ table.pack("Ada", parts[1], { "a" }, 1), table.pack("Ada", parts[2], nil, 2) }
			)
		end)

		it("goes from the server by each of its methods, and to once", function()
			local heard, first = listen(ada, "Hit"), nil
			ada:once("Hit", function(...)
				first = table.pack(...)
			end)
			server:emit("Ada", "Hit", nil, "a", 1)
			server:emit({ "Ada" }, "Hit", 2)
			server:emitAll("Hit", nil, nil, 3)
			server:emitExcept({}, "Hit", 4, string.rep("b", 200))
			wire:step()
			expectSame(heard, {
				table.pack(nil, "a", 1),
				table.pack(2, nil, nil),
				table.pack(nil, nil, 3),
				table.pack(4, string.rep("b", 200), nil),
			})
			expectSame(first, heard[1])
		end)

		it("is a list in middleware, which can replace it", function()
			local heard = listen(server, "Hit")
			server:use({
				stage = "receive",
				handler = function(context)
					context.updateData({ context.data[3], "changed" })
				end,
			})
			ada:emit("Hit", nil, nil, 9)
			wire:step()
			expectSame(heard, { table.pack("Ada", 9, "changed", nil) })
		end)

		it("is not disturbed by a send from a check", function()
			local client
			local function sendAnother(value)
				if value == 1 and client then
					local sender = client
					client = nil
					sender:emit("Pair", 2, 20)
				end
			end
			local other = Keywire.createLoopback({
				messages = { Pair = { from = "client", args = { { type = "u8", check = sendAnother }, "u8" } } },
			})
			local heard = listen(other.server, "Pair")
			client = other:join("Ada")
			client:emit("Pair", 1, 10)
			other:step()
			expectSame(heard, { table.pack("Ada", 2, 20), table.pack("Ada", 1, 10) })
		end)

		it("takes the bytes of a struct", function()
			local packets = record.packets(wire)
			ada:emit("Hit", 1, "ab", 2)
			wire:step()
			local struct = Keywire.createCodec({ a = maybe("u8"), b = maybe("string"), c = maybe("u8") })
			expectSame(
				string.sub(buffer.tostring(packets[1].buffer), 3),
				buffer.tostring(struct:serialize({ a = 1, b = "ab", c = 2 }).buffer)
			)
		end)

		it("names the place of a wrong value, and refuses one too many", function()
			expectError(function()
				ada:emit("Hit", 1, "a", 256)
			end, "Hit[3]: expected a whole number")
			expectError(function()
				ada:emit("Hit", 1, "a", 2, 3)
			end, "Hit: takes 3 values, and was given more. The next is 3.")
			expectError(function()
				ada:emit("Many", 1, 2, 3, 4, 5, 6, 7, 8)
			end, "takes 7 values")
		end)

		it("cannot have data too", function()
			for text, message in
				{
					['has both "data" and "args"'] = { data = "u8", args = { "u8" } },
					['has both "reply" and "replies"'] = { reply = true, replies = { "u8" } },
					["messages.A.args[2]: "] = { args = { "u8", "u9" } },
					["expected a list"] = { args = { damage = "u8" } },
					["more than 64"] = { args = table.create(65, "u8") },
				}
			do
				message.from = "client"
				expectError(function()
					Keywire.createLoopback({ messages = { A = message } })
				end, text)
			end
		end)
	end)

	describe("a request with replies", function()
		local function call(side, ...)
			return support.spawn(function(...)
				return table.pack(pcall(side.call, side, ...))
			end, ...)
		end

		it("gives invoke the values, and call the values themselves", function()
			server:setCallback("Buy", function(_, item, count)
				support.task.wait()
				return item ~= nil, nil, count
			end)
			local asked, called = ask(ada, "Buy", nil, 1), call(ada, "Buy", 7, 2)
			wire:step()
			support.advance()
			wire:step()
			expectSame(asked.value, { ok = true, values = { false, nil, 1 } })
			expectSame(called.value, table.pack(true, true, nil, 2))
		end)

		it("can be asked of a client, and answered by a Promise", function()
			ada:setCallback("Buy", function(_, count)
				return {
					andThen = function(_, resolve)
						resolve(true, nil, count)
					end,
				}
			end)
			local called = call(server, "Ada", "Buy", nil, 5)
			steps(wire, 2)
			expectSame(called.value, table.pack(true, true, nil, 5))
		end)

		it("lets call return false, and throw when there is no answer", function()
			server:setCallback("Sure", function()
				return false
			end)
			record.errors(server)
			local refused, unanswered = call(ada, "Sure"), call(ada, "Buy", 1, 1)
			steps(wire, 2)
			wire:step(10)
			expectSame(refused.value, table.pack(true, false))
			expectSame(unanswered.value[1], false)
			assert(string.find(unanswered.value[2], 'Buy: got no answer ("timeout")', 1, true), unanswered.value[2])
		end)
	end)

	describe("a value that has no place", function()
		it("warns once at emit, and the first is sent", function()
			local heard = record.server(server, "One")
			ada:emit("One", 1, 50)
			ada:emit("One", 2, 50)
			wire:step()
			expectSame(heard, { "Ada One 1", "Ada One 2" })
			expectSame(support.takeWarnings(), {
				'[Keywire] One: carries one value, so 50 was left out. For several, use "args" in place of "data".',
			})
		end)

		it("warns when a callback returns it", function()
			server:setCallback("Sure", function()
				return false, "why"
			end)
			local asked = ask(ada, "Sure")
			steps(wire, 2)
			expectSame(asked.value, { ok = true, value = false })
			assert(string.find(support.takeWarnings()[1], '"why" was left out. For several, use "replies"', 1, true))
		end)
	end)
end

local support = require("../../support")
local Keywire, expectSame = support.Keywire, support.expectSame

local function codesOf(side)
	local codes = {}
	side:onError(function(problem)
		table.insert(codes, problem.code)
	end)
	return codes
end

return function()
	describe("user code that runs in the middle of the network's", function()
		it("cannot redirect a send by making another from a schema's check", function()
			local wire
			local function logToBob()
				wire.server:emit("Bob", "Log")
				return true
			end
			wire = Keywire.createLoopback({
				messages = {
					Log = { from = "server" },
					Secret = { from = "server", data = { type = "u8", check = logToBob } },
				},
			})
			local heard = {}
			for _, name in { "Ada", "Bob" } do
				wire:join(name):on("Secret", function()
					table.insert(heard, name)
				end)
			end
			wire.server:emit("Ada", "Secret", 7)
			wire:step(1 / 60)
			expectSame(heard, { "Ada" })
		end)

		it("does not recurse when an error listener causes an error", function()
			local wire = Keywire.createLoopback({ messages = { Notice = { from = "server" } } })
			wire:join("Ada")
			wire.server:use({
				stage = "send",
				handler = function()
					return Keywire.Drop
				end,
			})
			local reports = 0
			wire.server:onError(function()
				reports += 1
				wire.server:emit("Ada", "Notice")
			end)
			wire.server:emit("Ada", "Notice")
			expectSame(reports, 1)
			wire:step(1 / 60)
			expectSame(reports, 2)
		end)
	end)

	it("drops a message whose middleware returns false", function()
		local wire = Keywire.createLoopback({ messages = { Chat = { from = "client" } } })
		local codes = codesOf(wire.server)
		wire.server:use({
			stage = "receive",
			handler = function()
				return false
			end,
		})
		wire:join("Ada"):emit("Chat")
		wire:step(1 / 60)
		expectSame({ codes, wire.server:getStats().waitingMessages }, { { "middleware" }, 0 })
	end)

	it("keeps only the latest unreliable message for a late listener", function()
		local wire =
			Keywire.createLoopback({ messages = { At = { from = "client", data = "u16", unreliable = true } } })
		local client, heard = wire:join("Ada"), {}
		for at = 1, 300 do
			client:emit("At", at)
		end
		wire:step(1 / 60)
		wire.server:on("At", function(_, at)
			table.insert(heard, at)
		end)
		expectSame(heard, { 300 })
	end)

	describe("a limit", function()
		local function captured(data, value, limits)
			local wire =
				Keywire.createLoopback({ messages = { Any = { from = "client", data = data } }, limits = limits })
			local client, packet = wire:join("Ada"), nil
			wire.server:on("Any", function() end)
			wire:onPacket(function(seen)
				packet = seen
			end)
			client:emit("Any", value)
			wire:step(1 / 60)
			return wire, packet, client
		end

		it("weighs what is inside a blob, at both ends", function()
			local wire, packet, client = captured("unknown", "small")
			local codes, huge = codesOf(wire.server), { { string.rep("x", 300000) } }
			wire:inject("Ada", packet.buffer, { huge })
			expectSame(codes, { "oversized" })
			support.expectError(function()
				client:emit("Any", huge)
			end, "is over the limit of 262144")
		end)

		it("charges for blobs that are claimed and left out", function()
			local wire, packet = captured({ type = "array", of = "unknown" }, table.create(40000, true))
			local codes = codesOf(wire.server)
			for _ = 1, 100 do
				wire:inject("Ada", packet.buffer, {})
			end
			local read = wire.server:getStats().messagesReceived
			assert(read > 1 and read < 30, `{read} were read at once`)
			expectSame(codes, {})
		end)

		it("bounds what middleware holds for one player", function()
			local wire, _, client = captured("u8", 1, { heldMessages = 3 })
			local codes = codesOf(wire.server)
			wire.server:use({ stage = "receive", handler = Keywire.middleware.simulatePing(1) })
			for _ = 1, 2 do
				for _ = 1, 4 do
					client:emit("Any", 1)
				end
				wire:step(0)
				wire:step(1)
			end
			expectSame(codes, { "busy", "busy" })
		end)

		it("counts calls that are still in middleware as in flight", function()
			local wire = Keywire.createLoopback({
				messages = { Ask = { from = "client", reply = true } },
				limits = { callsInFlight = 2 },
			})
			wire:join("Ada")
			local codes, entered = codesOf(wire.server), 0
			wire.server:use({
				stage = "receive",
				handler = function(context)
					entered += 1
					context.wait(1)
				end,
			})
			wire:inject("Ada", buffer.fromstring(string.rep("\1\1\0", 5)))
			expectSame({ entered, codes }, { 2, { "busy", "busy", "busy" } })
		end)
	end)
end

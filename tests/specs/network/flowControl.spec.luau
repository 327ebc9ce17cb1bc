local ask = require("./ask")
local losses = require("./losses")
local numbers = require("./numbers")
local packetOf = require("./packetOf")
local record = require("./record")
local remoteScene = require("./remoteScene")
local steps = require("./steps")
local support = require("../../support")
local Keywire, expectSame = support.Keywire, support.expectSame

local MESSAGES = {
	Aim = { from = "client", data = "u16", unreliable = true },
	Ask = { from = "both", data = "u16", reply = "u16" },
	Big = { from = "both", data = { id = "u16", bytes = { type = "buffer", max = 250_000 } } },
	Number = { from = "both", data = "u16" },
	Ping = { from = "client" },
	Thing = { from = "client", data = { id = "u16", value = "unknown" } },
}
local LARGE = buffer.create(250_000)

return function()
	local wire, server, ada, heard, onServer, onClient
	local function start(limits)
		wire = Keywire.createLoopback({ messages = MESSAGES, limits = limits })
		server, ada = wire.server, wire:join("Ada")
		heard = numbers.heard(server, "Big", "Number", "Thing")
		onServer, onClient = record.errors(server), record.errors(ada)
		wire:step(1)
	end

	local function expectAll(count)
		expectSame({ onServer, onClient }, { {}, {} })
		expectSame(heard, numbers.upTo(count))
	end

	describe("a client that sends faster than the server reads", function()
		it("loses none of six 250 KB messages, nor the one after them", function()
			start()
			for id = 1, 6 do
				ada:emit("Big", { id = id, bytes = LARGE })
			end
			ada:emit("Number", 7)
			steps(wire, 90)
			expectAll(7)
		end)

		it("loses nothing when its bytes are in blobs", function()
			start()
			local text = string.rep("a", 200_000)
			for id = 1, 20 do
				ada:emit("Thing", { id = id, value = { text } })
			end
			steps(wire, 50, 0.1)
			expectAll(20)
		end)

		it("loses nothing when it flushes after every message", function()
			start({ messagesPerSecond = 500 })
			for number = 1, 2000 do
				ada:emit("Number", number)
				ada:flush()
			end
			steps(wire, 100, 0.1)
			expectAll(2000)
		end)

		it("is read at messagesPerSecond, a share each frame", function()
			start({ messagesPerSecond = 600 })
			for number = 1, 1800 do
				ada:emit("Number", number)
			end
			wire:step(1 / 60)
			expectSame(#heard, 600)
			for frame = 1, 60 do
				local before = #heard
				wire:step(1 / 60)
				assert(math.abs(#heard - before - 10) <= 1, `{#heard - before} were read in frame {frame}`)
			end
			steps(wire, 62)
			expectAll(1800)
		end)

		it("is read at bytesPerSecond, through many windows", function()
			start()
			for id = 1, 40 do
				ada:emit("Big", { id = id, bytes = LARGE })
			end
			steps(wire, 240)
			assert(#heard >= 19 and #heard <= 22, `{#heard} quarter megabytes were read in 4 s`)
			steps(wire, 300)
			expectAll(40)
			expectSame({ ada:getStats().pendingBytes, server:getStats().waitingMessages }, { 0, 0 })
		end)

		for what, limits in
			{
				["a packet is many seconds of bytes"] = { bytesPerSecond = 50_000 },
				["a packet is the whole window"] = { packetBytes = 2 ^ 21 },
				["one message is a second's worth"] = { messagesPerSecond = 1 },
			}
		do
			it(`is never left waiting for good when {what}`, function()
				start(limits)
				for id = 1, 30 do
					-- One small message first, so that less than a packet of the window is used.
					ada:emit("Big", { id = id, bytes = if id % 10 == 1 then buffer.create(1) else LARGE })
					if id % 10 == 1 then
						wire:step()
					end
				end
				steps(wire, 200, 1)
				expectAll(30)
			end)
		end

		it("keeps a request in its place, and gets the answer", function()
			start({ messagesPerSecond = 10 })
			server:setCallback("Ask", function()
				return #heard
			end)
			for number = 1, 30 do
				ada:emit("Number", number)
			end
			local call = ask(ada, "Ask", 0)
			ada:emit("Number", 31)
			steps(wire, 30, 0.1)
			expectSame(call.value, { ok = true, value = 30 })
			expectAll(31)
		end)

		it("holds up no other player, and nothing that the server sends", function()
			start()
			local bo, toAda = wire:join("Bo"), numbers.heard(ada, "Number")
			for id = 1, 20 do
				ada:emit("Big", { id = id, bytes = LARGE })
			end
			steps(wire, 2)
			bo:emit("Number", 999)
			server:emit("Ada", "Number", 1)
			wire:step()
			expectSame({ table.find(heard, 999) ~= nil, #heard < 10, toAda }, { true, true, { 1 } })
		end)

		it("is granted its window while the server's sends wait in middleware", function()
			start()
			server:use({ stage = "send", handler = Keywire.middleware.simulatePing(9) })
			server:emit("Ada", "Number", 1)
			for id = 1, 16 do
				ada:emit("Big", { id = id, bytes = LARGE })
			end
			steps(wire, 50, 0.1)
			expectAll(16)
		end)

		it("is no flood when each of its packets also tells of losses", function()
			start({ messagesPerSecond = 1, waitingMessages = 0 })
			for number = 1, 1800 do
				ada:emit("Number", number)
				server:emitAll("Number", 1)
				server:emitAll("Big", { id = 1, bytes = buffer.create(0) })
				wire:step()
			end
			steps(wire, 1800, 1)
			expectSame({ #heard, table.find(onServer, "flood Ada") }, { 1800 })
		end)

		it("keeps 16 MiB behind a closed window, and is told of the rest", function()
			start()
			local lost = losses(ada)
			for id = 1, 100 do
				ada:emit("Big", { id = id, bytes = LARGE })
			end
			steps(wire, 60, 0.5)
			assert(#heard >= 67 and #heard < 100, `{#heard} arrived`)
			expectSame({ heard, lost, onServer }, { numbers.upTo(#heard), { backlog = 100 - #heard }, {} })
		end)

		it("leaves nothing on the server when its player leaves", function()
			start({ messagesPerSecond = 10 })
			for number = 1, 100 do
				ada:emit("Number", number)
			end
			wire:step()
			wire:leave("Ada")
			steps(wire, 20, 1)
			local stats = server:getStats()
			expectSame({ #heard, stats.peers, stats.pendingBytes, stats.waitingMessages }, { 10, 0, 0, 0 })
		end)
	end)

	describe("a client within its budget", function()
		it("is read as its packet arrives", function()
			start()
			wire:inject(
				"Ada",
				packetOf(MESSAGES, function(client)
					client:emit("Number", 1)
				end)
			)
			expectAll(1)
		end)

		it("is sent nothing for small messages, and both sides fall silent after a burst", function()
			start()
			local packets = record.packets(wire)
			for number = 1, 100 do
				ada:emit("Number", number)
				wire:step()
			end
			expectSame(#packets, 100)
			for id = 101, 110 do
				ada:emit("Big", { id = id, bytes = LARGE })
			end
			steps(wire, 30, 0.1)
			table.clear(packets)
			steps(wire, 100, 1)
			expectSame(#packets, 0)
			expectAll(110)
		end)
	end)

	describe("unreliable traffic", function()
		for _, count in { 5000, 12_000 } do
			it(`does not cost a reliable message that follows {count} of it`, function()
				start()
				numbers.heard(server, "Aim")
				for number = 1, count do
					ada:emit("Aim", number)
				end
				ada:flush()
				ada:emit("Number", 1)
				steps(wire, 3)
				expectSame({ heard, onClient }, { { 1 }, {} })
			end)
		end

		it("cannot starve reliable messages by never letting up", function()
			start({ messagesPerSecond = 60 })
			numbers.heard(server, "Aim")
			for frame = 1, 240 do
				for number = 1, 10 do
					ada:emit("Aim", number)
				end
				ada:flush()
				if frame <= 60 then
					ada:emit("Number", frame)
				end
				wire:step(1 / 60)
			end
			expectSame(heard, numbers.upTo(60))
			expectSame(onServer[1], "flood Ada")
		end)

		it("cannot keep a full packet waiting by taking a few bytes each frame", function()
			local scene = remoteScene({ messages = MESSAGES, limits = { bytesPerSecond = 1000, packetBytes = 1000 } })
			local _, client = scene.join("Ada")
			heard = numbers.heard(scene.server, "Number")
			numbers.heard(scene.server, "Aim")
			for number = 1, 1000 do
				client:emit("Number", number)
			end
			for frame = 1, 240 do
				client:emit("Aim", frame)
				scene.place:step()
			end
			expectSame(#heard, 1000)
		end)

		it("keeps a share while a reliable backlog is read", function()
			start()
			local aims = numbers.heard(server, "Aim")
			for number = 1, 20_000 do
				ada:emit("Number", number)
			end
			for frame = 1, 60 do
				ada:emit("Aim", frame)
				wire:step(1 / 60)
			end
			assert(#heard < 20_000 and #aims >= 50, `{#aims} of 60 arrived, beside {#heard} reliable ones`)
		end)
	end)

	describe("a server whose middleware is slow", function()
		it("takes unreliable messages while reliable ones have filled it", function()
			local slow = Keywire.createLoopback({
				messages = { Aim = { from = "client", unreliable = true }, Place = { from = "client" } },
				middleware = { { stage = "receive", handler = Keywire.middleware.simulatePing(0.5) } },
			})
			local client, errors = slow:join("Ada"), record.errors(slow.server)
			local aims, places = record.server(slow.server, "Aim"), record.server(slow.server, "Place")
			for _ = 1, 600 do
				client:emit("Place")
			end
			for _ = 1, 60 do
				client:emit("Aim")
				slow:step()
			end
			steps(slow, 120)
			expectSame({ #aims, #places, errors }, { 60, 600, {} })
		end)

		it("stops reading rather than drop what is in line behind it, however small", function()
			start()
			local pings = record.server(server, "Ping")
			server:use({ stage = "receive", messages = { "Number" }, handler = Keywire.middleware.simulatePing(1) })
			ada:emit("Number", 1)
			for _ = 1, 1500 do
				ada:emit("Ping")
			end
			steps(wire, 40, 0.1)
			expectSame(#pings, 1500)
			expectAll(1)
		end)
	end)

	describe("a modified client that ignores the window", function()
		it("is cut off as a flood, and other players are not", function()
			start()
			local bo = wire:join("Bo")
			local packet = packetOf(MESSAGES, function(client)
				client:emit("Big", { id = 1, bytes = LARGE })
			end)
			for _ = 1, 100 do
				wire:inject("Ada", packet)
			end
			bo:emit("Number", 2)
			steps(wire, 60, 1)
			assert(#heard <= 16, `{#heard} quarter megabytes were kept`)
			expectSame({ onServer[1], table.find(heard, 2) ~= nil }, { "flood Ada", true })
		end)
	end)

	describe("a connection that stalls", function()
		for what, case in
			{
				["1,200 messages a second"] = { each = 20, bytes = 0 },
				["600 KB a second"] = { each = 1, bytes = 10_000 },
			}
		do
			it(`for 5 s loses none of {what}, in either direction`, function()
				local scene = remoteScene({ messages = MESSAGES }, { latency = 0.05 })
				local realm, client = scene.join("Ada")
				heard, onServer, onClient =
					numbers.heard(scene.server, "Big"), record.errors(scene.server), record.errors(client)
				local down, id, bytes = numbers.heard(client, "Big"), 0, buffer.create(case.bytes)
				realm.link.stalled = true
				for _ = 1, 300 do
					for _ = 1, case.each do
						id += 1
						client:emit("Big", { id = id, bytes = bytes })
						scene.server:emitAll("Big", { id = id, bytes = bytes })
					end
					scene.place:step()
				end
				realm.link.stalled = false
				scene.place:advance(3)
				expectAll(id)
				expectSame(down, heard)
			end)
		end
	end)
end

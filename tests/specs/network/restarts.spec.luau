local numbers = require("./numbers")
local record = require("./record")
local remoteScene = require("./remoteScene")
local support = require("../../support")
local expectSame = support.expectSame

local MESSAGES = {
	Big = { from = "client", data = { id = "u16", bytes = { type = "buffer", max = 250_000 } } },
	Chat = { from = "client", data = "u16", rate = { perSecond = 0.1, burst = 2 } },
	Echo = { from = "both", data = "u16", reply = "u16" },
	Number = { from = "both", data = "u16" },
}

local function ask(realm, side, ...)
	return realm:spawn(function(_, ...)
		return side:invoke(...)
	end, ...)
end

return function()
	describe("a client that creates its network again", function()
		local scene, place, server, realm, client
		local function start(limits)
			scene = remoteScene({ messages = MESSAGES, limits = limits }, { latency = 0.05 })
			place, server = scene.place, scene.server
			realm, client = scene.join("Ada")
		end

		local function restart()
			client:destroy()
			client = scene.create(realm)
		end

		--- Each request is answered with its own number, after that many tenths of a second.
		local function answerSlowly()
			server:setCallback("Echo", function(_, number)
				place.server.globals.task.wait(number / 10)
				return number
			end)
		end

		for when, tenths in { ["is on its way"] = 1, ["comes later"] = 10 } do
			it(`never takes an answer to its last life for its own, when that {when}`, function()
				start()
				answerSlowly()
				local old = ask(realm, client, "Echo", tenths)
				place:advance(0.18)
				restart()
				local errors, new = record.errors(client), ask(realm, client, "Echo", 20)
				place:advance(3)
				expectSame({ old.value, new.value }, { { ok = false, code = "dropped" }, { ok = true, value = 20 } })
				expectSame({ errors, server:getStats().callsInFlight }, { {}, 0 })
			end)
		end

		it("is not answered for an old request that was still queued, or in middleware", function()
			for _, isQueued in { true, false } do
				start({ messagesPerSecond = 10 })
				answerSlowly()
				numbers.heard(server, "Number")
				if isQueued then
					for number = 1, 20 do
						client:emit("Number", number)
					end
				else
					server:use({ stage = "receive", handler = support.Keywire.middleware.simulatePing(1) })
				end
				ask(realm, client, "Echo", 1)
				place:advance(0.1)
				restart()
				local errors, new = record.errors(client), ask(realm, client, "Echo", 20)
				place:advance(5)
				expectSame({ new.value, errors }, { { ok = true, value = 20 }, {} })
			end
		end)

		it("ends the server's calls to its last life, and answers new ones", function()
			start()
			local old = ask(place.server, server, realm.player, "Echo", 1)
			place:advance(0.2)
			restart()
			client:setCallback("Echo", function(number)
				return number
			end)
			place:advance(0.2)
			local new = ask(place.server, server, realm.player, "Echo", 2)
			place:advance(0.3)
			expectSame({ old.value, new.value }, { { ok = false, code = "dropped" }, { ok = true, value = 2 } })
		end)

		it("has what its last life sent read first", function()
			start({ messagesPerSecond = 100 })
			local heard, errors = numbers.heard(server, "Number"), record.errors(server)
			for number = 1, 400 do
				client:emit("Number", number)
				if number == 300 then
					restart()
				end
			end
			place:advance(4)
			expectSame({ heard, errors }, { numbers.upTo(400), {} })
		end)

		local function fillWindow()
			for id = 1, 6 do
				client:emit("Big", { id = id, bytes = buffer.create(250_000) })
			end
		end

		it("causes no flood, though its last life left a full window unread", function()
			start()
			local heard, errors = numbers.heard(server, "Big"), record.errors(server)
			record.errors(client)
			fillWindow()
			fillWindow()
			place:advance(0.25)
			restart()
			fillWindow()
			place:advance(4)
			expectSame({ errors, table.move(heard, #heard - 5, #heard, 1, {}) }, { {}, numbers.upTo(6) })
		end)

		it("is greeted, and told, when its first packet finds the server's queue overfull", function()
			start({ packetBytes = 2 ^ 20, bytesPerSecond = 2 ^ 18 })
			local heard = numbers.heard(server, "Big", "Number")
			record.errors(server)
			record.errors(client)
			for _ = 1, 3 do
				fillWindow()
			end
			place:advance(0.25)
			restart()
			local errors = record.errors(client)
			fillWindow()
			client:emit("Number", 7)
			place:waitUntil(function()
				return heard[#heard] == 7
			end, 20)
			expectSame(errors, { "flood" })
		end)

		it("never takes an answer to a life that ended before its handshake did", function()
			start()
			answerSlowly()
			restart()
			ask(realm, client, "Echo", 0)
			place:advance(0.05)
			restart()
			record.errors(client)
			local new = ask(realm, client, "Echo", 5)
			place:advance(1)
			expectSame(new.value, { ok = true, value = 5 })
		end)

		it("tells the server of the early messages that it never heard, though its window is closed", function()
			start()
			local errors = record.errors(server)
			numbers.heard(server, "Big")
			record.errors(client)
			server:emitAll("Number", 1)
			place:advance(0.2)
			fillWindow()
			client:flush()
			client:destroy()
			place:advance(2)
			expectSame(errors, { "dropped Ada Number" })
		end)

		it("gets no new burst of a rate", function()
			start()
			local heard = numbers.heard(server, "Chat")
			record.errors(server)
			for number = 1, 4 do
				client:onError(function() end)
				client:emit("Chat", number)
				place:advance(0.3)
				restart()
			end
			expectSame(heard, { 1, 2 })
		end)
	end)
end

local ask = require("./ask")
local losses = require("./losses")
local numbers = require("./numbers")
local record = require("./record")
local remoteScene = require("./remoteScene")
local steps = require("./steps")
local support = require("../../support")
local Keywire, expectSame = support.Keywire, support.expectSame

local MESSAGES = {
	Aim = { from = "client", data = "u16", unreliable = true, rate = { perSecond = 1 } },
	Buy = { from = "client", reply = true, rate = { perSecond = 1 } },
	Chat = { from = "client", data = "u16", rate = { perSecond = 1, burst = 2 } },
	Number = { from = "both", data = "u16" },
	Part = { from = "both", data = "Instance" },
	Wave = { from = "client", data = "u16", rate = { perSecond = 1 } },
}

return function()
	local wire, server, ada, heard, onServer, toAda, problems
	local function start(limits)
		wire = Keywire.createLoopback({ messages = MESSAGES, limits = limits })
		server, ada = wire.server, wire:join("Ada")
		heard, onServer = numbers.heard(server, "Aim", "Chat", "Number", "Wave"), record.errors(server)
		toAda, problems = losses(ada)
	end

	local function count(name, last)
		for number = 1, last do
			ada:emit(name, number)
		end
	end

	describe("a client whose reliable message the server drops", function()
		it("hears once for each name in a frame, with the count, and no other client does", function()
			start()
			local onBo = record.errors(wire:join("Bo"))
			count("Chat", 5)
			count("Wave", 2)
			steps(wire, 2)
			expectSame({ toAda, #problems, onBo }, { { ["rate Chat"] = 3, ["rate Wave"] = 1 }, 2, {} })
			local chat = if problems[1].message == "Chat" then problems[1] else problems[2]
			expect(string.find(chat.detail, "^Chat: the server dropped 3")).to.be.ok()
		end)

		it("is warned if it has no onError", function()
			start()
			local bo = wire:join("Bo")
			bo:emit("Wave", 1)
			bo:emit("Wave", 2)
			steps(wire, 2)
			local warnings = support.takeWarnings()
			expectSame(#warnings, 1)
			expect(string.find(warnings[1], "Wave: the server dropped 1", 1, true)).to.be.ok()
		end)

		it("costs the server a few bytes, however many it drops", function()
			start()
			local before = server:getStats().bytesSent
			count("Wave", 1000)
			steps(wire, 2)
			expectSame(toAda, { ["rate Wave"] = 999 })
			assert(server:getStats().bytesSent - before < 32, `{server:getStats().bytesSent - before} bytes`)
		end)

		it("hears the right count when it passes 65,535 in a frame", function()
			start({ messagesPerSecond = 200_000 })
			for _ = 1, 66_000 do
				ada:emit("Wave", 1)
			end
			steps(wire, 3, 0)
			expectSame(toAda, { ["rate Wave"] = 65_999 })
		end)

		for code, handler in
			{
				dropped = function()
					return Keywire.Drop
				end,
				middleware = function()
					error("a secret")
				end,
			}
		do
			it(`hears "{code}" from receive middleware, and none of the server's text`, function()
				start()
				server:use({ stage = "receive", handler = handler })
				count("Number", 2)
				steps(wire, 2)
				expectSame(toAda, { [`{code} Number`] = 2 })
				expectSame(string.find(problems[1].detail, "secret"), nil)
			end)
		end

		it("hears of middleware that ran out of time, and of a heldMessages that the game set", function()
			start({ heldMessages = 2, middlewareSeconds = 1 })
			server:use({ stage = "receive", handler = coroutine.yield })
			count("Number", 5)
			steps(wire, 4, 1)
			expectSame({ heard, toAda }, { {}, { ["busy Number"] = 3, ["middleware Number"] = 2 } })
		end)

		it("hears nothing of an unreliable one, and of a request only from invoke", function()
			start()
			server:setCallback("Buy", function() end)
			count("Aim", 3)
			local first, second = ask(ada, "Buy"), ask(ada, "Buy")
			steps(wire, 3)
			expectSame({ first.value, second.value }, { { ok = true }, { ok = false, code = "dropped" } })
			expectSame({ heard, toAda, #onServer }, { { 1 }, {}, 3 })
		end)

		it("does not make the server's own report an outgoing one", function()
			start()
			local toServer = losses(server)
			count("Wave", 2)
			steps(wire, 3)
			expectSame({ onServer, toServer }, { { "rate Ada Wave" }, {} })
		end)
	end)

	describe("a value that fails the receiver's check", function()
		it("is reported to its sender, in either direction, and its neighbours arrive", function()
			local scene = remoteScene({ messages = MESSAGES })
			local realm, client = scene.join("Ada")
			local up, down = record.server(scene.server, "Number", "Part"), record.client(client, "Number", "Part")
			local toClient, toServer, told = losses(client), losses(scene.server)
			client:emit("Part", realm:create("Folder"))
			client:emit("Number", 1)
			scene.server:emitAll("Part", scene.place.server:create("Folder"))
			scene.server:emitAll("Number", 2)
			scene.place:advance(0.2)
			expectSame({ up, down }, { { "Ada Number 1" }, { "Number 2" } })
			expectSame({ toClient, toServer }, { { ["invalid Part"] = 1 }, { ["dropped Ada Part"] = 1 } })
			expect(string.find(told[1].detail, "^Part: the client dropped 1")).to.be.ok()
		end)

		it("is reported when it is found late, as its listener connects", function()
			local scene = remoteScene({ messages = MESSAGES })
			local realm, client = scene.join("Ada")
			local toClient = losses(client)
			record.errors(scene.server)
			client:emit("Part", realm:create("Folder"))
			scene.place:advance(0.2)
			local up = record.server(scene.server, "Part")
			scene.place:advance(0.2)
			expectSame({ up, toClient }, { {}, { ["invalid Part"] = 1 } })
		end)
	end)

	describe("destroy", function()
		it("reports a send that middleware still holds, on either side", function()
			start()
			local toServer = losses(server)
			for _, side in { ada, server } do
				side:use({ stage = "send", handler = Keywire.middleware.simulatePing(1) })
			end
			count("Number", 2)
			server:emit("Ada", "Number", 1)
			server:destroy()
			ada:destroy()
			expectSame({ toAda, toServer }, { { ["dropped Number"] = 2 }, { ["dropped Ada Number"] = 1 } })
		end)

		it("sends or reports all that waits behind a closed window", function()
			wire = Keywire.createLoopback({ messages = { Text = { from = "client", data = "string" } } })
			ada = wire:join("Ada")
			local arrived, errors, lost = record.server(wire.server, "Text"), record.errors(wire.server), losses(ada)
			for _ = 1, 60 do
				ada:emit("Text", string.rep("a", 60_000))
			end
			ada:destroy()
			steps(wire, 10, 1)
			-- It is told in bytes.
			expectSame({ #arrived + lost.backlog // 60_000, errors }, { 60, {} })
		end)
	end)
end

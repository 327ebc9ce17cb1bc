local record = require("./record")
local support = require("../../support")
local Place, expectSame = support.Place, support.expectSame

local MESSAGES = {
	Chat = { from = "client", data = "u8", rate = { perSecond = 1, burst = 2 } },
	Double = { from = "both", data = "u8", reply = "u8", timeout = 2 },
	Number = { from = "both", data = "u8" },
	Text = { from = "both", data = "string", unreliable = true },
}

local function create(realm, config)
	return realm:require("ReplicatedStorage.Keywire").createNetwork(config or { messages = MESSAGES })
end

local function ask(realm, side, ...)
	return realm:spawn(function(_, ...)
		return side:invoke(...)
	end, ...)
end

return function()
	for what, config in
		{
			["a reply"] = { messages = { Ask = { from = "client", reply = "u16" } } },
			["having a reply"] = { messages = { Ask = { from = "client" } } },
			["unreliableBytes"] = {
				messages = { Ask = { from = "client", reply = "u8" } },
				limits = { unreliableBytes = 500 },
			},
		}
	do
		it(`sides that differ in {what} mismatch, and a call is dropped`, function()
			local place = Place.new()
			local ada = place:join("Ada")
			local server = create(place.server, config).server
			local client = create(ada, { messages = { Ask = { from = "client", reply = "u8" } } }).client
			local onServer, onClient = record.errors(server), record.errors(client)
			local call = ask(ada, client, "Ask")
			place:advance(0.2)
			expectSame({ onServer, onClient }, { { "mismatch Ada" }, { "mismatch" } })
			expectSame(call.value, { ok = false, code = "dropped" })
		end)
	end

	for _, signals in { "immediate", "deferred" } do
		describe(`over remotes, with {signals} signals`, function()
			local place, ada, onServer, onClient, server, client
			beforeEach(function()
				place = Place.new({ signals = signals, latency = 0.05, packetsAfterLeave = true })
				ada = place:join("Ada")
				onServer, onClient = create(place.server), create(ada)
				server, client = onServer.server, onClient.client
			end)

			it("requests made before the handshake are answered, in any order", function()
				server:setCallback("Double", function(_, number)
					place.server.globals.task.wait(if number == 1 then 0.5 else 0)
					return number * 2
				end)
				client:setCallback("Double", function(number)
					return number * 2
				end)
				local slow, quick = ask(ada, client, "Double", 1), ask(ada, client, "Double", 2)
				local down = ask(place.server, server, ada.player, "Double", 3)
				place:advance(0.4)
				expectSame({ slow.done, quick.value.value, down.value.value }, { false, 4, 6 })
				place:advance(0.5)
				expectSame(slow.value, { ok = true, value = 2 })
			end)

			it("a call to a client that never starts times out, and one to a leaver returns at once", function()
				local bo = place:join("Bo")
				local silent = ask(place.server, server, bo.player, "Double", 1)
				local leaving = ask(place.server, server, ada.player, "Double", 1)
				place:advance(0.5)
				place:leave(ada)
				place.server:settle()
				expectSame({ silent.done, leaving.value }, { false, { ok = false, code = "left" } })
				place:advance(1.6)
				expectSame(silent.value, { ok = false, code = "timeout" })
				expectSame(server:getStats().callsInFlight, 0)
			end)

			it("a caller whose thread is cancelled harms nothing", function()
				server:setCallback("Double", function()
					return 0
				end)
				ada:run(function(globals)
					globals.task.cancel(globals.task.spawn(client.invoke, client, "Double", 1))
				end)
				place:advance(0.5)
				expectSame({ client:getStats().callsInFlight, support.takeErrors() }, { 0, {} })
			end)

			it("unreliable messages are split so that the engine drops none", function()
				place:advance(0.5)
				local up, down, calls = record.server(server, "Text"), record.client(client, "Text"), {}
				place:onPacket(function(packet)
					table.insert(calls, `{packet.unreliable} {packet.dropped == true}`)
				end)
				for _, length in { 400, 400, 400, 895 } do
					client:emit("Text", string.rep("a", length))
					server:emitAll("Text", string.rep("a", length))
				end
				place:advance(0.2)
				expectSame({ #up, #down, calls }, { 4, 4, table.create(6, "true false") })
			end)

			it("an unreliable send from PlayerAdded is no error, and the reliable one arrives", function()
				local errors = record.errors(server)
				place.server:service("Players").PlayerAdded:Connect(function(player)
					server:emit(player, "Text", "early")
					server:emit(player, "Number", 1)
				end)
				local heard = record.client(create(place:join("Bo")).client, "Text", "Number")
				place:advance(0.5)
				expectSame({ heard, errors }, { { "Number 1" }, {} })
			end)

			it("losing unreliable packets loses no reliable message", function()
				place:advance(0.5)
				ada.link.loss, ada.link.reorder = 0.3, 0.3
				local numbers, texts, expected = record.server(server, "Number"), record.server(server, "Text"), {}
				for number = 1, 60 do
					client:emit("Number", number)
					client:emit("Text", "aim")
					expected[number] = `Ada Number {number}`
					place:step()
				end
				place:advance(0.5)
				expectSame(numbers, expected)
				assert(#texts > 20 and #texts < 60, `{#texts} of 60 arrived`)
			end)

			it("the unreliable remote is checked as the reliable one is", function()
				place:advance(0.5)
				local errors, remote = record.errors(server), ada:service("ReplicatedStorage")["Keywire.default"]
				remote.Unreliable:FireServer("text")
				remote.Unreliable:FireServer(buffer.create(100))
				place:advance(0.2)
				expectSame(errors, { "malformed Ada", "malformed Ada" })
			end)

			it("a rate follows the engine's clock", function()
				local heard, errors = record.server(server, "Chat"), record.errors(server)
				for number = 1, 6 do
					client:emit("Chat", number)
					place:advance(if number == 3 then 1.5 else 0)
				end
				place:advance(0.2)
				expectSame({ heard, #errors }, { { "Ada Chat 1", "Ada Chat 2", "Ada Chat 4" }, 3 })
			end)

			it("net:use serves whichever side it is on, and task.wait keeps order", function()
				local heard, sides = record.server(server, "Chat", "Number"), {}
				for realm, net in { [ada] = onClient, [place.server] = onServer } do
					net:use({
						stage = "send",
						messages = { "Chat" },
						handler = function(context)
							table.insert(sides, context.side)
							realm.globals.task.wait(0.5)
						end,
					})
				end
				client:emit("Chat", 1)
				client:emit("Number", 2)
				place:advance(0.4)
				expectSame(heard, {})
				place:advance(0.4)
				expectSame({ heard, sides }, { { "Ada Chat 1", "Ada Number 2" }, { "client" } })
			end)
		end)
	end
end

local record = require("./record")
local support = require("../../support")
local Place, expectError, expectSame = support.Place, support.expectError, support.expectSame

local MESSAGES = { Number = { from = "both", data = "u8" } }
local SETTINGS = {
	["immediate signals"] = {},
	["the newest listener first"] = { newestListenerFirst = true, packetsAfterLeave = true },
	["deferred signals"] = { signals = "deferred", newestListenerFirst = true, packetsAfterLeave = true },
}

local function create(realm, config)
	return realm:require("ReplicatedStorage.Keywire").createNetwork(config or { messages = MESSAGES })
end

return function()
	for name, options in SETTINGS do
		describe(`createNetwork with {name}`, function()
			local place
			beforeEach(function()
				place = Place.new(options)
			end)

			it("holds what the server sends until the client starts, with one call for it all", function()
				local server, ada, calls = create(place.server).server, place:join("Ada"), 0
				place:onPacket(function(packet)
					calls += if packet.from == "server" then 1 else 0
				end)
				for number = 1, 2 do
					server:emit(ada.player, "Number", number)
					place:advance(0.2)
				end
				local heard = record.client(create(ada).client, "Number")
				place:advance(0.5)
				expectSame(heard, { "Number 1", "Number 2" })
				expectSame(calls, 1)
			end)

			it("holds what a client sends until the server starts, and says so if that is long", function()
				local client = create(place:join("Ada")).client
				local errors = record.errors(client)
				client:emit("Number", 1)
				place:step(14)
				expectSame(errors, {})
				place:step(2)
				local heard = record.server(create(place.server).server, "Number")
				place:advance(0.2)
				expectSame(heard, { "Ada Number 1" })
				expectSame(errors, { "unreachable" })
			end)

			it("delivers a send from PlayerAdded, and keeps none from PlayerRemoving or after", function()
				local players, server = place.server:service("Players"), create(place.server).server
				local function greet(player)
					server:emitAll("Number", 1)
					server:emit(player, "Number", 2)
				end
				players.PlayerAdded:Connect(greet)
				players.PlayerRemoving:Connect(greet)
				local ada = place:join("Ada")
				local client = create(ada).client
				local heard = record.client(client, "Number")
				place:advance(0.2)
				expectSame(heard, { "Number 1", "Number 2" })

				client:emit("Number", 3)
				client:flush()
				place:leave(ada)
				place:advance(0.2)
				place:step(5)
				server:emit(ada.player, "Number", 4)
				local stats = server:getStats()
				expectSame({ stats.peers, stats.pendingBytes, stats.waitingMessages }, { 0, 0, 0 })
			end)

			it("bounds what it holds for a client that never starts", function()
				local server = create(place.server, { messages = MESSAGES, limits = { backlogBytes = 10 } }).server
				local errors, ada = record.errors(server), place:join("Ada")
				for number = 1, 100 do
					server:emit(ada.player, "Number", number)
				end
				place:step()
				expectSame(errors, { "backlog Ada" })
				expectSame(server:getStats().pendingBytes, 10)
			end)

			it("reports different configs once on each side, and passes nothing", function()
				local server = create(place.server).server
				local client =
					create(place:join("Ada"), { messages = { Number = { from = "both", data = "i8" } } }).client
				local logs = {
					(record.errors(server)),
					(record.errors(client)),
					record.server(server, "Number"),
					record.client(client, "Number"),
				}
				for _ = 1, 10 do
					client:emit("Number", 1)
					server:emitAll("Number", 1)
					place:step()
				end
				expectSame(logs, { { "mismatch Ada" }, { "mismatch" }, {}, {} })
			end)

			it("refuses what is sent straight to the remote", function()
				local errors, ada = record.errors(create(place.server).server), place:join("Ada")
				local remote = ada:service("ReplicatedStorage"):FindFirstChild("Keywire.default")
				remote:FireServer(buffer.create(1000000))
				remote:FireServer("text")
				remote:FireServer(buffer.fromstring("\1\7"))
				place:advance(0.2)
				expectSame(errors, { "oversized Ada", "malformed Ada", "malformed Ada" })
			end)

			it("keeps networks apart by name", function()
				local other, ada = { name = "other", messages = MESSAGES }, place:join("Ada")
				local first = record.server(create(place.server).server, "Number")
				local second = record.server(create(place.server, other).server, "Number")
				create(ada, other).client:emit("Number", 2)
				create(ada).client:emit("Number", 1)
				place:advance(0.2)
				expectSame({ first, second }, { { "Ada Number 1" }, { "Ada Number 2" } })
				expectError(function()
					create(ada, other)
				end, 'there is already a network called "other"')
			end)

			it("can be destroyed and created again on either side", function()
				local ada = place:join("Ada")
				local onServer, onClient = create(place.server), create(ada)
				place:advance(0.2)
				onClient:destroy()
				local heard = record.client(create(ada).client, "Number")
				place:advance(0.2)
				onServer.server:emitAll("Number", 1)
				place:advance(0.2)
				onServer:destroy()
				onServer:destroy()
				create(place.server).server:emitAll("Number", 2)
				place:advance(0.2)
				expectSame(heard, { "Number 1", "Number 2" })
			end)

			it("names the wrong side, and what is not a player", function()
				local onServer, onClient = create(place.server), create(place:join("Ada"))
				expectError(function()
					onServer.client:emit("Number", 1)
				end, "client:emit: this script runs on the server")
				expectError(function()
					onClient.server:on("Number", print)
				end, "server:on: this script runs on the client")
				expectError(function()
					onServer.server:emit("Number", 1)
				end, "expected the name of a message, got 1. Check the arguments")
				expectError(function()
					onServer.server:emit("Ada", "Number", 1)
				end, 'expected a player or a list of players, got "Ada"')
			end)
		end)
	end
end

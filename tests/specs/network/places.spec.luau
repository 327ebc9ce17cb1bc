local record = require("./record")
local support = require("../../support")
local Place, expectError, expectSame = support.Place, support.expectError, support.expectSame

local MESSAGES = {
	Aim = { from = "both", data = "u8", unreliable = true },
	Double = { from = "client", data = "u8", reply = "u8" },
	Number = { from = "both", data = "u8" },
}
local COPY = { ["ReplicatedStorage.Copy"] = "default.project.json" }
local REMOTE = "Keywire.default"

local function create(realm, library)
	return realm:require(`ReplicatedStorage.{library or "Keywire"}`).createNetwork({ messages = MESSAGES })
end

local function remoteOf(realm)
	return realm:service("ReplicatedStorage")[REMOTE]
end

local function double(_, number)
	return number * 2
end

local function askDouble(realm, client, number)
	return realm:run(function()
		return client:invoke("Double", number).value
	end)
end

local function expectReported(errors)
	assert(string.find(table.concat(errors, " "), "unreachable"), "nothing was reported")
end

local HARMS = {
	destroys = function(instance)
		instance:Destroy()
	end,
	unparents = function(instance)
		instance.Parent = nil
	end,
	moves = function(instance, realm)
		instance.Parent = realm:service("Workspace")
	end,
}

return function()
	for _, signals in { "immediate", "deferred" } do
		local place, ada, server, client, up, down, serverErrors, clientErrors

		local function open(options)
			options = options or {}
			options.signals, options.latency = signals, 0.05
			place = Place.new(options)
		end

		local function connect(options)
			open(options)
			ada = place:join("Ada")
			server, client = create(place.server).server, create(ada).client
			up, down = record.server(server, "Number", "Aim"), record.client(client, "Number", "Aim")
			serverErrors, clientErrors = record.errors(server), record.errors(client)
			place:advance(0.5)
		end

		local function expectPasses(name)
			table.clear(up)
			table.clear(down)
			client:emit(name, 9)
			server:emitAll(name, 9)
			place:advance(0.5)
			expectSame({ up, down }, { { `Ada {name} 9` }, { `{name} 9` } })
		end

		describe(`a server that closes, with {signals} signals,`, function()
			for _, leavesFirst in { true, false } do
				it(`sends its last messages, when players leave {if leavesFirst then "first" else "last"}`, function()
					connect({ leavesBeforeClose = leavesFirst })
					server:emitAll("Number", 1)
					place:close()
					expectSame(down, { "Number 1" })
				end)
			end

			it("sends from the game's own BindToClose callbacks, bound before the network or after", function()
				open({ leavesBeforeClose = false })
				local globals = place.server.globals
				local function sendOnClose(number, seconds)
					globals.game:BindToClose(function()
						if seconds then
							globals.task.wait(seconds)
						end
						server:emitAll("Number", number)
					end)
				end
				sendOnClose(1)
				server = create(place.server).server
				sendOnClose(2)
				sendOnClose(3, 1)
				sendOnClose(4, 2)
				down = record.client(create(place:join("Ada")).client, "Number")
				place:advance(0.5)
				place:close()
				expectSame(down, { "Number 1", "Number 2", "Number 3", "Number 4" })
			end)

			it("sends from PlayerRemoving to those who are still there", function()
				connect()
				local heard = record.client(create(place:join("Bo")).client, "Number")
				place:advance(0.5)
				place.server:service("Players").PlayerRemoving:Connect(function(player)
					server:emitExcept(player, "Number", player.UserId)
				end)
				place:close()
				expectSame(heard, { "Number 1" })
			end)

			it("reports what it held for a client that never started", function()
				connect({ leavesBeforeClose = false })
				server:emit(place:join("Bo").player, "Number", 1)
				place:close()
				expectSame(#serverErrors, 1)
				expectSame(string.match(serverErrors[1], "Bo"), "Bo")
			end)
		end)

		describe(`a network that the server destroys, with {signals} signals,`, function()
			for _, late in { false, true } do
				it(`delivers its last message ahead of the next network's (late properties: {late})`, function()
					connect({ lateProperties = late })
					server:emitAll("Number", 1)
					server:destroy()
					server = create(place.server).server
					server:emitAll("Number", 2)
					place:advance(0.5)
					expectSame(down, { "Number 1", "Number 2" })
					up = record.server(server, "Number", "Aim")
					expectPasses("Number")
					expectPasses("Aim")
				end)
			end

			it("keeps its remote until a stalled client has caught up, and then leaves nothing", function()
				connect()
				local remote = remoteOf(place.server)
				ada.link.stalled = true
				server:emitAll("Number", 1)
				server:destroy()
				place:advance(5)
				expectSame(remote.Parent, place.server:service("ReplicatedStorage"))
				ada.link.stalled = false
				place:advance(6)
				expectSame({ down, remote.Parent }, { { "Number 1" } })
			end)

			it("is reported to a client, and so is each later send", function()
				connect()
				server:destroy()
				place:advance(1)
				expectSame(clientErrors, { "unreachable" })
				client:emit("Number", 1)
				place:step()
				expectSame(#clientErrors, 2)
			end)

			it("can be collected, and binds to the server's closing once for all", function()
				open()
				place:join("Ada")
				local weak = setmetatable({}, { __mode = "k" })
				coroutine.wrap(function()
					for _ = 1, 3 do
						local net, held = create(place.server), {}
						weak[held] = true
						net:use({
							stage = "send",
							handler = function()
								table.clear(held)
							end,
						})
						weak[net.server] = true
						net:destroy()
					end
				end)()
				place:step()
				support.collectGarbage()
				expectSame({ next(weak), #place.closeCallbacks }, { nil, 1 })
			end)
		end)

		describe(`with {signals} signals, a script that`, function()
			for verb, harm in HARMS do
				it(`{verb} the remote on the server is reported on both sides, and traffic goes on`, function()
					connect()
					server:emitAll("Number", 1)
					place:step()
					harm(remoteOf(place.server), place.server)
					place:advance(0.5)
					expectSame(
						{ down, serverErrors, clientErrors },
						{ { "Number 1" }, { "unreachable" }, { "unreachable" } }
					)
					expectPasses("Number")
					expectPasses("Aim")
					local heard = record.client(create(place:join("Bo")).client, "Number")
					server:emitAll("Number", 2)
					place:advance(0.5)
					expectSame(heard, { "Number 2" })
				end)

				it(`{verb} the unreliable remote on the server loses no reliable message`, function()
					connect()
					client:emit("Number", 1)
					place:step()
					harm(remoteOf(place.server).Unreliable, place.server)
					place:advance(3)
					expectSame({ up, serverErrors, clientErrors }, { { "Ada Number 1" }, {}, {} })
					expectPasses("Aim")
				end)

				it(`{verb} the unreliable remote on a client is reported once`, function()
					connect()
					harm(remoteOf(ada).Unreliable, ada)
					place:advance(5)
					expectSame(clientErrors, { "unreachable" })
					expectPasses("Number")
				end)
			end

			it("destroys the remote on the server has the sends reported that come before a client is back", function()
				connect()
				remoteOf(place.server):Destroy()
				place:step()
				table.clear(serverErrors)
				server:emitAll("Number", 1)
				place:advance(0.5)
				expectSame({ down, #serverErrors }, { {}, 1 })
				expectSame(string.match(serverErrors[1], "Ada"), "Ada")
			end)

			it("renames the remote on the server changes nothing, for a later player either", function()
				connect()
				remoteOf(place.server).Name = "Hidden"
				expectPasses("Number")
				server:setCallback("Double", double)
				local bo = place:join("Bo")
				expectSame({ askDouble(bo, create(bo).client, 2), serverErrors, clientErrors }, { 4, {}, {} })
			end)

			it("destroys the remote on a client is reported, and so is each later send", function()
				connect()
				remoteOf(ada):Destroy()
				place:advance(1)
				expectSame(clientErrors, { "unreachable" })
				client:emit("Number", 1)
				place:step()
				expectSame(#clientErrors, 2)
			end)

			it("moves the remote on a client changes nothing, and one that unparents it is reported", function()
				connect()
				local remote = remoteOf(ada)
				HARMS.moves(remote, ada)
				expectPasses("Number")
				expectSame(clientErrors, {})
				HARMS.unparents(remote)
				expectPasses("Number")
				expectSame(clientErrors, { "unreachable" })
			end)

			it("destroys the remote on a client before the network is created is reported", function()
				connect()
				local bo = place:join("Bo")
				remoteOf(bo):Destroy()
				local errors = record.errors(create(bo).client)
				place:step(16)
				expectReported(errors)
			end)
		end)

		for _, edit in { "solo", "collaborative" } do
			describe(`in a {edit} edit, with {signals} signals,`, function()
				it("both sides load and are joined, and middleware serves both", function()
					open({ edit = edit })
					local net, sides = create(place.server), {}
					local use = net:use({
						stage = "send",
						messages = { "Number" },
						handler = function(context)
							table.insert(sides, context.side)
						end,
					})
					local heard = record.client(net.client, "Number")
					net.server:on("Number", function(player, number)
						net.server:emit(player, "Number", number + #player.Name)
					end)
					net.server:setCallback("Double", double)
					net.client:emit("Number", 1)
					place:advance(0.1)
					use:Disconnect()
					net.client:emit("Number", 2)
					expectSame(askDouble(place.server, net.client, 4), 8)
					expectSame({ heard, sides }, { { "Number 7", "Number 8" }, { "client", "server" } })
				end)

				it("a LocalPlayer is the player", function()
					open({ edit = edit })
					place.server.localPlayer = place:join("Ada").player
					local net = create(place.server)
					local heard = record.server(net.server, "Number")
					net.client:emit("Number", 1)
					place:advance(0.1)
					expectSame(heard, { "Ada Number 1" })
				end)

				it("a story reloads many times, leaves nothing behind, and keeps the side that it holds", function()
					open({ edit = edit })
					local storage, weak = place.server:service("ReplicatedStorage"), setmetatable({}, { __mode = "k" })
					local before = storage:GetDescendants()
					local kept = coroutine.wrap(function()
						for _ = 1, 20 do
							local listener = function()
								return before
							end
							weak[create(place.server).client:on("Number", listener)] = true
						end
						local net = create(place.server)
						net.server:setCallback("Double", double)
						return net.client
					end)()
					support.collectGarbage()
					expectSame({ next(weak), askDouble(place.server, kept, 3) }, { nil, 6 })
					expectSame(
						{ storage:GetDescendants(), storage:HasTag(REMOTE), place.closeCallbacks },
						{ before, false, {} }
					)
				end)
			end)
		end

		describe(`the remote, with {signals} signals,`, function()
			it("is not saved with the place, and is made under Luau Execution too", function()
				open({ edit = "cloud" })
				local net = create(place.server)
				local remote = remoteOf(place.server)
				expectSame({ remote.Archivable, remote.Unreliable.Archivable }, { false, false })
				expectError(function()
					net.client:emit("Number", 1)
				end, "this script runs on the server")
			end)

			it("replaces one that was saved, which a client that starts first does not use", function()
				open()
				local storage = place.server:service("ReplicatedStorage")
				local saved = place.server:create("RemoteEvent", { Name = REMOTE, Parent = storage })
				ada = place:join("Ada")
				client = create(ada).client
				client:emit("Number", 1)
				place:advance(0.5)
				up = record.server(create(place.server).server, "Number")
				place:advance(0.5)
				local warnings = support.takeWarnings()
				expectSame({ up, #warnings, saved.Parent }, { { "Ada Number 1" }, 1 })
				expectSame(string.match(warnings[1], "saved with the place"), "saved with the place")
			end)
		end)

		describe(`an Actor's copy of Keywire, with {signals} signals,`, function()
			it("is refused a name that is in use on its machine, until that network is destroyed", function()
				connect({ mounts = COPY })
				for _, realm in { ada, place.server } do
					expectError(function()
						create(realm, "Copy")
					end, "Another Actor or another copy of Keywire made it")
				end
				expectPasses("Number")
				client:destroy()
				server:destroy()
				create(place.server, "Copy").server:setCallback("Double", double)
				place:advance(0.5)
				expectSame(askDouble(ada, create(ada, "Copy").client, 2), 4)
			end)
		end)
	end
end

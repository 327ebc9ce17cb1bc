local record = require("../../support/record")
local support = require("../../support")
local Place, expectSame = support.Place, support.expectSame

--- Returns a place, its client, and one remote as the server and the client have it.
local function connect(className, options)
	local place = Place.new(options)
	local remote = place.server:create(className, { Parent = place.server:service("ReplicatedStorage") })
	local client = place:join("Ada")
	return place, client, remote, client:find(`ReplicatedStorage.{className}`)
end

local function countTo(count, className, options)
	local place, client, remote, replica = connect(className, options)
	local numbers = {}
	replica.OnClientEvent:Connect(function(number)
		table.insert(numbers, number)
	end)
	for number = 1, count do
		remote:FireClient(client.player, number)
		place:step()
	end
	place:advance(1)
	return numbers
end

local function isAscending(numbers)
	for index = 2, #numbers do
		if numbers[index] < numbers[index - 1] then
			return false
		end
	end
	return true
end

return function()
	describe("arguments", function()
		it("are copied at the call, without metatables, functions or what follows a hole", function()
			local place, client, remote, replica = connect("RemoteEvent")
			local calls = record(remote.OnServerEvent)
			local bytes, data = buffer.fromstring("a"), setmetatable({ act = print, [5] = math.huge }, {})
			replica:FireServer(bytes, data, { 1, nil, 3 }, 0 / 0, client.localPlayer)
			buffer.writeu8(bytes, 0, 0)
			data.late = true
			place:step()
			expectSame(
				calls,
				{ { client.player, buffer.fromstring("a"), { ["5"] = math.huge }, { 1 }, 0 / 0, client.player } }
			)
			expectSame(getmetatable(calls[1][3]), nil)
		end)

		it("weigh a byte for each type, and their lengths and keys", function()
			local place, _, _, replica = connect("RemoteEvent", { packetOverhead = 0 })
			local sizes = {}
			place:onPacket(function(packet)
				table.insert(sizes, packet.size)
			end)
			local position = support.Vector3.new(1, 2, 3)
			for _, value in { 0.5, true, position, "abc", string.rep("a", 128), { 1, 2 }, { hp = 1 } } do
				replica:FireServer(value)
			end
			expectSame(sizes, { 9, 2, 13, 5, 131, 20, 15 })
		end)

		it("lose an Instance that the receiver cannot see", function()
			local place, client, remote, replica = connect("RemoteEvent")
			local server = place.server
			local down, up = record(replica.OnClientEvent), record(remote.OnServerEvent)
			local secret = server:create("Part", { Parent = server:service("ServerStorage") })
			local far = server:create("Part", { Name = "Far", Parent = server.globals.workspace })
			local near = server:create("Part", { Name = "Near", Parent = server.globals.workspace })
			client:hide(far)
			remote:FireAllClients({ secret, far, near })
			replica:FireServer(client:create("Part", { Name = "Mine", Parent = client.globals.workspace }))
			place:step()
			expectSame({ down, up }, { { { { [3] = client:find("Workspace.Near") } } }, { { client.player } } })
			client:reveal(far)
			place:step()
			expectSame(
				{ client:find("Workspace.Far").Name, server.globals.workspace:FindFirstChild("Mine") },
				{ "Far" }
			)
		end)
	end)

	describe("a RemoteEvent", function()
		it("keeps every call, in order, on a bad link", function()
			local numbers = countTo(100, "RemoteEvent", { latency = 0.1, jitter = 0.2, loss = 0.5, reorder = 0.5 })
			expectSame({ #numbers, isAscending(numbers) }, { 100, true })
		end)

		it("takes the link's latency", function()
			local place, client, remote, replica = connect("RemoteEvent")
			client.link.latency = 0.25
			replica:FireServer()
			place.server:run(function()
				remote.OnServerEvent:Wait()
			end)
			support.expectNear(place.now, 0.25)
		end)

		it("holds both directions while the link is stalled, then delivers all at once", function()
			local place, client, remote, replica = connect("RemoteEvent")
			local up, down = record(remote.OnServerEvent), record(replica.OnClientEvent)
			client.link.stalled = true
			for number = 1, 3 do
				replica:FireServer(number)
				remote:FireClient(client.player, number)
				place:advance(1)
			end
			expectSame({ up, down }, { {}, {} })
			client.link.stalled = false
			place:step()
			expectSame({ #up, down }, { 3, { { 1 }, { 2 }, { 3 } } })
		end)

		it("holds calls, up to a limit, until a listener connects", function()
			local place, client, remote, replica = connect("RemoteEvent", { queueLimit = 2 })
			for number = 1, 3 do
				remote:FireClient(client.player, number)
			end
			place:step()
			local calls = record(replica.OnClientEvent)
			place:step()
			expectSame({ calls, #support.takeWarnings() }, { { { 1 }, { 2 } }, 1 })
		end)

		it("makes a client wait past 500 calls a second", function()
			local place, _, remote, replica = connect("RemoteEvent")
			local calls = record(remote.OnServerEvent)
			for _ = 1, 1000 do
				replica:FireServer()
			end
			place:advance(0.5)
			expectSame(#calls, 750)
		end)

		it("can overtake a property change", function()
			for _, late in { true, false } do
				local place, client, remote, replica = connect("RemoteEvent", { lateProperties = late })
				local seen = client:spawn(
					"local remote = ... remote.OnClientEvent:Wait() return remote:GetAttribute('A')",
					replica
				)
				remote:SetAttribute("A", 1)
				remote:FireAllClients()
				place:advance(0.1)
				expectSame({ seen.done, seen.value, replica:GetAttribute("A") }, { true, if late then nil else 1, 1 })
			end
		end)
	end)

	describe("an UnreliableRemoteEvent", function()
		it("loses and reorders calls, the same way for the same seed", function()
			local options = { loss = 0.3, reorder = 0.3, seed = 7 }
			local numbers = countTo(200, "UnreliableRemoteEvent", options)
			expect(#numbers).to.be.near(140, 25)
			expectSame(isAscending(numbers), false)
			expectSame(countTo(200, "UnreliableRemoteEvent", options), numbers)
		end)

		it("drops a call over 1,000 bytes, overhead included, as the tap shows", function()
			local place, _, remote, replica = connect("UnreliableRemoteEvent", { packetOverhead = 40 })
			local calls, seen = record(remote.OnServerEvent), {}
			local stop = place:onPacket(function(packet)
				table.insert(seen, { packet.from, packet.size, packet.dropped })
			end)
			replica:FireServer(buffer.create(957))
			replica:FireServer(buffer.create(953), replica)
			stop()
			replica:FireServer()
			place:step()
			expectSame({ #calls, seen }, { 2, { { "client", 1000 }, { "client", 1001, "size" } } })
		end)

		it("holds calls for a late listener or not", function()
			for _, holds in { true, false } do
				local place, _, remote, replica = connect("UnreliableRemoteEvent", { queueUnreliable = holds })
				remote:FireAllClients()
				place:step()
				local calls = record(replica.OnClientEvent)
				place:step()
				expectSame(#calls, if holds then 1 else 0)
			end
		end)
	end)

	describe("players", function()
		for _, signals in { "immediate", "deferred" } do
			it(`can be sent to from PlayerAdded and after leaving, with {signals} signals`, function()
				local place, ada, remote = connect("RemoteEvent", { signals = signals })
				local Players = place.server:service("Players")
				Players.PlayerAdded:Connect(function(player)
					remote:FireClient(player, "welcome")
				end)
				local removing, seenByAda = record(Players.PlayerRemoving), record(ada:service("Players").PlayerAdded)
				local bo = place:join("Bo")
				expectSame(bo:run("return game.ReplicatedStorage.RemoteEvent.OnClientEvent:Wait()"), "welcome")
				expectSame({ seenByAda[1][1].Name, seenByAda[1][1]:FindFirstChild("PlayerGui") }, { "Bo" })
				expectSame({ bo:service("Players").LocalPlayer.Name, Players.LocalPlayer }, { "Bo" })

				place:leave(bo)
				remote:FireClient(bo.player, "too late")
				place:step()
				expectSame({ removing, bo.player.Parent }, { { { bo.player } } })
				expectSame(
					{ Players:GetPlayers(), ada:service("Players"):GetPlayers() },
					{ { ada.player }, { ada.localPlayer } }
				)
			end)
		end

		it("have a last packet arrive after they leave, or not", function()
			for _, arrives in { true, false } do
				local place, client, remote, replica = connect("RemoteEvent", { packetsAfterLeave = arrives })
				local calls = record(remote.OnServerEvent)
				replica:FireServer()
				place:leave(client)
				place:step()
				expectSame(#calls, if arrives then 1 else 0)
			end
		end)

		it("leave when kicked", function()
			local place, client = connect("RemoteEvent")
			client.player:Kick("Bye")
			place:step()
			expectSame({ place.clients, client.kickReason }, { {}, "Bye" })
		end)

		it("get a new StarterGui on respawning", function()
			local place = Place.new()
			for name, resets in { Hud = true, Menu = false } do
				place.server:create(
					"ScreenGui",
					{ Name = name, ResetOnSpawn = resets, Parent = place.server:service("StarterGui") }
				)
			end
			local client = place:join()
			local gui = client.localPlayer.PlayerGui
			local hud, menu = gui.Hud, gui.Menu
			client:respawn()
			expectSame({ gui.Hud == hud, gui.Menu == menu, #gui:GetChildren() }, { false, true, 2 })
		end)

		it("are forgotten once they leave", function()
			local place, ada, remote = connect("RemoteEvent", { packetsAfterLeave = true, latency = 0.05 })
			local weak = setmetatable({}, { __mode = "v" })
			coroutine.wrap(function()
				local bo = place:join("Bo")
				bo:require("ReplicatedStorage.Keywire")
				bo:spawn("while true do game.ReplicatedStorage.RemoteEvent:FireServer() task.wait() end")
				bo:press("Space")
				remote:FireAllClients(1)
				place:advance(0.2)
				weak.client, weak.player, weak.replica = bo, bo.player, ada:find("Players.Bo")
				place:leave(bo)
				place:advance(0.2)
			end)()
			support.collectGarbage()
			expectSame({ next(weak), #place.clients }, { nil, 1 })
		end)
	end)
end

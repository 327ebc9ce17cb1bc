-- RemoteEvent and UnreliableRemoteEvent.
local Node = require("../tree/Node")
local arguments = require("../wire/arguments")
local packets = require("../wire/packets")

local methods = {}

function methods.FireServer(remote, ...)
	packets.send(remote.realm, "client", remote, arguments.pack(...))
end

function methods.FireClient(remote, player, ...)
	local node = Node.of(player)
	if node == nil or node.className ~= "Player" or node.realm ~= remote.realm then
		error("FireClient: player argument must be a Player object", 3)
	end
	local packed = arguments.pack(...)
	if node.client then
		packets.send(node.client, "server", remote, packed)
	end
end

function methods.FireAllClients(remote, ...)
	local packed = arguments.pack(...)
	for _, client in remote.realm.place.clients do
		packets.send(client, "server", remote, packed)
	end
end

return {
	methods = methods,
	events = { "OnServerEvent", "OnClientEvent" },
	sides = {
		FireServer = "client",
		OnClientEvent = "client",
		FireClient = "server",
		FireAllClients = "server",
		OnServerEvent = "server",
	},
	onSignal = function(remote, name, signal)
		if name == "OnServerEvent" or name == "OnClientEvent" then
			function signal.onConnect()
				if remote.realm.heldCalls[remote] then
					remote.realm.scheduler:defer(packets.releaseHeld, remote, signal)
				end
			end
		end
	end,
}

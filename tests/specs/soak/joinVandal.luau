-- A client that completes the handshake, and then goes around Keywire to fire garbage at both remotes.
local config = require("./config")
local damageBytes = require("../../fuzz/damageBytes")

local OVER_THE_PACKET_LIMIT = 300_000

return function(place, random)
	local realm = place:join("Vandal")
	local client = realm:require("ReplicatedStorage.Keywire").createNetwork(config).client
	client:onError(function() end)
	place:advance(0.1)
	local remote = realm:service("ReplicatedStorage")[`Keywire.{config.name}`]
	local overheard = { [true] = random:bytes(8), [false] = random:bytes(8) }
	local stopListening = place:onPacket(function(packet)
		if packet.from == "client" and packet.client ~= realm then
			overheard[packet.unreliable] = packet.args[1]
		end
	end)

	local vandal = { player = realm.player }

	function vandal.act()
		remote:FireServer(damageBytes(random, overheard[false]))
		remote:FireServer(overheard[false], random:pick({ { realm.localPlayer }, "blobs", {} }))
		remote:FireServer(random:pick({ 0 / 0, "text", { {} }, true, random:bytes(200) }))
		local unreliable = damageBytes(random, overheard[true])
		remote.Unreliable:FireServer(if buffer.len(unreliable) < 900 then unreliable else nil)
		if random:chance(0.03) then
			remote:FireServer(buffer.create(OVER_THE_PACKET_LIMIT))
		end
	end

	function vandal.leave()
		stopListening()
		place:leave(realm)
	end

	return vandal
end

local support = require("../../support")

--- A place whose server has created the network of `config`.
return function(config, options)
	local scene = { place = support.Place.new(options) }

	--- Creates the network in a realm, and returns that realm's side of it.
	function scene.create(realm)
		return realm:require("ReplicatedStorage.Keywire").createNetwork(config)[realm.side]
	end

	--- A player who has finished the handshake: their realm, and their side of the network.
	function scene.join(name)
		local realm = scene.place:join(name)
		local client = scene.create(realm)
		scene.place:advance(0.25)
		return realm, client
	end

	scene.server = scene.create(scene.place.server)
	return scene
end

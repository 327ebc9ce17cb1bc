-- What `keywire build` gives `createNetwork`, made without the command.
local writeCoders = require("../../cli/luau/generate/writeCoders")

--- Gives the module, as loaded in `realm`, and its source.
return function(realm, config)
	local function from(path)
		return realm:require(`ReplicatedStorage.Keywire.{path}`)
	end
	local protocol =
		from("network.protocol.Protocol").readProtocol(config, from("replication.readReplication").readReplication)
	local pieces = {}
	writeCoders(function(take)
		for _, order in from("network.protocol.compiled").ordersOf(protocol) do
			take(order)
		end
	end, function(piece)
		table.insert(pieces, piece)
	end)
	local source = `--!native\n--!optimize 2\nreturn \{ coders = {table.concat(pieces)} }`
	return realm:run(source), source
end

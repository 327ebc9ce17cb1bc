--!strict
local ordersOf = require("@keywire/network/protocol/compiled").ordersOf
local readProtocol = require("@keywire/network/protocol/Protocol").readProtocol
local readReplication = require("@keywire/replication/readReplication").readReplication
local writeCoders = require("../generate/writeCoders")

local coders = {}

--- One Luau expression, for the `coders` of a generated module. Throws on a wrong config, as the library does.
function coders.write(config: any): string
	return writeCoders(ordersOf(readProtocol(config, readReplication)))
end

return coders

--!strict
local addMessage = require("@keywire/network/protocol/addMessage").addMessage
local childPath = require("@keywire/common/path").childPath
local ordersOf = require("@keywire/network/protocol/compiled").ordersOf
local readNamed = require("@keywire/common/readConfig").readNamed
local readProtocol = require("@keywire/network/protocol/Protocol").readProtocol
local readReplication = require("@keywire/replication/readReplication").readReplication
local sortedKeys = require("@keywire/common/sortedKeys").sortedKeys
local streamText = require("../streamText")
local writeCoders = require("../generate/writeCoders")

local coders = {}

--- One Luau expression, for the `coders` of a generated module. Throws on a wrong message, as the library does.
function coders.write(config: any): streamText.Streamed
	local bare = table.clone(config)
	bare.messages, bare.middleware = {}, nil
	local protocol = readProtocol(bare, readReplication)
	local messages = readNamed(config.messages or {}, "messages")

	-- A message at a time, and each forgotten after, since the VM's memory cannot hold hundreds beside their text.
	local function eachOrder(take: (order: writeCoders.Order) -> ())
		local function takeRoutes()
			for _, order in ordersOf(protocol) do
				take(order)
			end
			protocol.routes, protocol.messages = { client = {}, server = {} }, { client = {}, server = {} }
		end
		takeRoutes()
		for _, name in sortedKeys(messages) do
			addMessage(protocol, name, messages[name], childPath("messages", name))
			takeRoutes()
		end
	end
	return streamText(function(write)
		writeCoders(eachOrder, write)
	end)
end

return coders

--!strict
local addMessage = require("@keywire/network/protocol/addMessage").addMessage
local childPath = require("@keywire/common/path").childPath
local readConfig = require("@keywire/common/readConfig")
local readProtocol = require("@keywire/network/protocol/Protocol").readProtocol
local readReplication = require("@keywire/replication/readReplication").readReplication
local readUse = require("@keywire/network/protocol/readUse").readUse
local sortedKeys = require("@keywire/common/sortedKeys").sortedKeys

type Routes = { [string]: { any } }

--- Checks a network config as `readProtocol` does, and gives its named definitions. Each message's routes go to `take`
--- and are then forgotten, since the VM's memory cannot hold those of 500 large messages.
local function readByMessage(config: any, take: ((routes: Routes) -> ())?): { [string]: any }
	local bare = table.clone(config)
	bare.messages, bare.middleware = if config.messages == nil then nil else {}, nil
	local protocol = readProtocol(bare, readReplication)
	local taken: { [string]: number } = { client = 0, server = 0 }

	local function takeRoutes()
		local fresh: Routes = {}
		for side, routes in protocol.routes :: Routes do
			fresh[side] = table.move(routes, taken[side] + 1, #routes, 1, {})
			for index = taken[side] + 1, #routes do
				-- Its code and its name stay in use.
				local name = routes[index].name
				routes[index], protocol.messages[side][name] = true, protocol.messages[side][name] and true
			end
			taken[side] = #routes
		end
		if take then
			take(fresh)
		end
	end

	takeRoutes()
	local messages = readConfig.readNamed(config.messages or {}, "messages")
	for _, name in sortedKeys(messages) do
		addMessage(protocol, name, messages[name], childPath("messages", name))
		takeRoutes()
	end
	readConfig.readOptional(config, "", "middleware", readConfig.readEach, function(use: unknown, path: string)
		return readUse(protocol, use, path)
	end)
	return protocol.names
end

return readByMessage

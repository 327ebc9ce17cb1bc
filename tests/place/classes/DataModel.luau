local Node = require("../tree/Node")
local services = require("../services")

local methods = {}

function methods.FindService(game, name)
	for _, child in game.children do
		if child.className == name then
			return child.instance
		end
	end
	return nil
end

function methods.GetService(game, name)
	local found = methods.FindService(game, name)
	if found then
		return found
	elseif services[name] == nil then
		error(`'{name}' is not a service that the headless place has`, 3)
	end
	local service = Node.attach(Node.new(game.realm, name), game)
	service.isLocal = true
	return service.instance
end

function methods.IsLoaded()
	return true
end

function methods.BindToClose(game, callback)
	assert(type(callback) == "function", "BindToClose takes a function")
	table.insert(game.realm.place.closeCallbacks, callback)
end

return { methods = methods, events = { "Loaded" }, sides = { BindToClose = "server" } }

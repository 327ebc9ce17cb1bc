local Node = require("../tree/Node")

local function GetDataStore(service, name, scope)
	assert(type(name) == "string" and name ~= "", "DataStore name can't be empty")
	local stores = service.realm.place.dataStores
	local fullName = if scope and scope ~= "global" then `{name}/{scope}` else name
	stores[fullName] = stores[fullName] or {}
	local store = Node.new(service.realm, "DataStore", name)
	store.entries = stores[fullName]
	return store.instance
end

return { side = "server", methods = { GetDataStore = GetDataStore } }

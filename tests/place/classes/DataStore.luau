-- Each request takes a frame, and fails while `place.dataStoresDown` is true. A function there is asked at each
-- request, with the method and the key, and may yield.
local arguments = require("../wire/arguments")
local encodeJson = require("../types/encodeJson")

local MAX_KEY_LENGTH = 50
local MAX_VALUE_LENGTH = 4_194_304

local methods = {}

local function request(store, method, key)
	key = if type(key) == "number" then tostring(key) else key
	if type(key) ~= "string" or key == "" or #key > MAX_KEY_LENGTH then
		error(`A DataStore key is a string of 1 to {MAX_KEY_LENGTH} characters`, 0)
	end
	store.realm.globals.task.wait()
	local isDown = store.realm.place.dataStoresDown
	if isDown == true or (isDown and isDown(method, key)) then
		error("502: API Services rejected request", 0)
	end
	return key
end

local function copy(value)
	return arguments.copyWithinRealm(value)[1]
end

local function toStored(value)
	if #encodeJson(value, true) > MAX_VALUE_LENGTH then
		error("105: Serialized value exceeds 4MB limit", 0)
	end
	return copy(value)
end

function methods.GetAsync(store, key)
	return copy(store.entries[request(store, "GetAsync", key)])
end

function methods.SetAsync(store, key, value)
	assert(value ~= nil, "Argument 2 missing or nil")
	local stored = toStored(value)
	store.entries[request(store, "SetAsync", key)] = stored
end

function methods.UpdateAsync(store, key, transform)
	key = request(store, "UpdateAsync", key)
	local value = transform(copy(store.entries[key]))
	if value ~= nil then
		store.entries[key] = toStored(value)
	end
	return copy(value)
end

function methods.RemoveAsync(store, key)
	key = request(store, "RemoveAsync", key)
	local value = store.entries[key]
	store.entries[key] = nil
	return value
end

return { side = "server", methods = methods }

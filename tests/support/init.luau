-- Everything a spec needs. See tests/README.md.
local Place = require("./place")
local Random = require("./place/types/Random")
local datatypes = require("./place/types/datatypes")
local findDifference = require("@self/findDifference")

local place = Place.new()
local realm = place.server

local support = table.clone(datatypes)

support.Place = Place
support.realm = realm
support.Keywire = realm:require("ReplicatedStorage.Keywire")
support.Instance = realm.globals.Instance
support.task = realm.globals.task
support.random = Random.new
support.takeErrors = Place.takeErrors
support.takeWarnings = Place.takeWarnings
support.collectGarbage = require("@self/collectGarbage")
support.show = require("@self/show")

function support.advance(seconds)
	place:advance(seconds or place.options.frameTime)
end

local function withoutGlobals(_, callback, ...)
	return callback(...)
end

function support.run(callback, ...)
	return realm:run(withoutGlobals, callback, ...)
end

function support.spawn(callback, ...)
	return realm:spawn(withoutGlobals, callback, ...)
end

function support.expectSame(actual, expected, label)
	local difference = findDifference(actual, expected, 0)
	if difference then
		error(if label then `{label}: {difference}` else difference, 2)
	end
end

function support.expectNear(actual, expected, tolerance)
	local difference = findDifference(actual, expected, tolerance or 1e-6)
	if difference then
		error(difference, 2)
	end
end

function support.expectError(callback, plainText)
	assert(type(callback) == "function" and type(plainText) == "string", "expectError takes a function and a text")
	local ok, problem = pcall(callback)
	if ok then
		error(`expected an error with "{plainText}", but none was thrown`, 2)
	elseif not string.find(tostring(problem), plainText, 1, true) then
		error(`expected an error with "{plainText}", got: {problem}`, 2)
	end
	return tostring(problem)
end

return support

-- Everything a spec needs. See tests/README.md.
local Place = require("./place")
local Random = require("./place/types/Random")
local datatypes = require("./place/types/datatypes")
local expectations = require("@self/expectations")

local place = Place.new()
local realm = place.server

local support = table.clone(expectations)
-- The realm's own, since an option of the place may replace some.
for name in datatypes do
	support[name] = realm.globals[name]
end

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

return support

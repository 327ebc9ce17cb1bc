-- Holds a generated coder to the runtime's: the same bytes, blobs, values, errors and work, on whole and damaged input.
local compileCoders = require("../../support/compileCoders")
local damageBytes = require("../damageBytes")
local damageValue = require("../damageValue")
local randomSchema = require("../../support/schemas")
local support = require("../../support")
local realm, expectSame = support.realm, support.expectSame
local readProtocol = realm:require("ReplicatedStorage.Keywire.network.protocol.Protocol").readProtocol
local readReplication = realm:require("ReplicatedStorage.Keywire.replication.readReplication").readReplication

local SCALARS = { "u8", "u16", "u32", "i8", "i16", "i32", "f32", "f64", "boolean", "literal", "string" }
local KINDS = {
	{ "struct", "array", "Vector3", "Vector2", "Instance", table.unpack(SCALARS) },
	{ "struct", table.unpack(SCALARS) },
	-- With little else, flags fill several bytes and a literal's straddle two.
	{ "struct", "array", "boolean", "literal", "u8" },
}

local function routeOf(config, options)
	return readProtocol(config, readReplication, options).messages.client.Say
end

--- As the network does it: the short way first.
local function write(route, value)
	local bytes, blobs = buffer.create(route.quickRoom), {}
	local length, work = route.writeQuick and route.writeQuick(value, bytes, 0), 0
	if length == nil then
		bytes, length, work = route.payload.write(value, blobs)
	end
	return { bytes = buffer.readstring(bytes, 0, length), blobs = blobs, work = work }
end

local function read(route, bytes, blobs, mostWork)
	local quick = route.payload.quick
	local value = quick and quick.read(bytes, 0, buffer.len(bytes))
	if value ~= nil then
		return { true, value, quick.work }
	end
	return { route.payload.read(bytes, 0, buffer.len(bytes), blobs, 0, #blobs, mostWork) }
end

--- The frame, if it goes straight into a batch that is just large enough.
local function put(route, value)
	local tail = { bytes = buffer.create(3 + route.quickRoom), used = 3, room = 3 + route.quickRoom }
	return route.put and route.put(tail, value) and buffer.readstring(tail.bytes, 0, tail.used) or nil
end

return function(random, case)
	local config, make, compiled
	repeat
		case.schema, make =
			randomSchema(random, { depth = random:integer(0, 3), only = random:pick(KINDS), compact = false })
		config = { limits = { packetBytes = 2 ^ 20 }, messages = { Say = { from = "client", data = case.schema } } }
		compiled = compileCoders(realm, config)
	until next(compiled.coders) ~= nil
	local generated, runtime = routeOf(config, { compiled = compiled }), routeOf(config)

	return function()
		case.bytes, case.blobs = nil, nil
		local whole = make()
		case.value = if random:chance(0.5) then whole else damageValue(random, whole)
		expectSame({ pcall(write, generated, case.value) }, { pcall(write, runtime, case.value) })
		local frame = put(generated, case.value)
		if frame ~= nil then
			-- The runtime leaves a few values to its general coder that generated code takes.
			expectSame(frame, put(runtime, case.value) or frame)
		end

		local written = write(runtime, whole)
		local bytes, blobs = buffer.fromstring(written.bytes), written.blobs
		if random:chance(0.6) then
			bytes = damageBytes(random, bytes)
		elseif random:chance(0.3) then
			blobs = table.clone(blobs)
			blobs[random:integer(1, #blobs + 1)] = random:pick({ 1, support.Instance.new("Folder") })
		end
		case.bytes, case.blobs = bytes, blobs
		local mostWork = random:pick({ math.huge, math.huge, written.work, written.work - 1, 100 })
		local result = read(generated, bytes, blobs, mostWork)
		expectSame(result, read(runtime, bytes, blobs, mostWork))
		return result[1]
	end
end

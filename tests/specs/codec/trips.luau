-- One value's way through a codec of its own.
local bytes = require("./bytes")
local support = require("../../support")
local createCodec = support.Keywire.createCodec

local trips = {}

--- The value as it comes back, which must be valid, and its bytes in hex.
function trips.send(schema, value)
	local codec = createCodec(schema)
	local packed = codec:serialize(value)
	local result = codec:deserialize(packed.buffer, packed.blobs)
	support.expectSame(result.errors, nil)
	support.expectSame(codec:validate(result.value), {})
	return result.value, bytes.toHex(packed.buffer)
end

function trips.expectExact(schema, value, hex)
	local back, written = trips.send(schema, value)
	support.expectSame(back, value)
	support.expectSame(written, hex or written)
end

function trips.expectUnsendable(schema, value, text)
	support.expectError(function()
		createCodec(schema):serialize(value)
	end, text)
end

function trips.expectUnreadable(schema, hex, text, blobs)
	local result = createCodec(schema):deserialize(bytes.fromHex(hex), blobs)
	support.expectSame(result.ok, false, hex)
	local problem = `{result.errors[1].path}: {result.errors[1].message}`
	assert(string.find(problem, text, 1, true), problem)
end

return trips

-- Feeds a codec damaged bytes and wrong blobs.
local damageBytes = require("../damageBytes")
local damageValue = require("../damageValue")
local measure = require("../measure")
local randomSchema = require("../../support/schemas")
local spell = require("../../support/spell")
local support = require("../../support")

-- One bit can stand for a whole item, and so for a table at each level of the item's schema.
local HEAP_BYTES_PER_BIT = 256

return function(random, case)
	local schema, make = randomSchema(random, { depth = random:integer(0, 3), pipeline = true })
	case.schema = schema
	local codec = support.Keywire.createCodec(schema)
	local packed

	return function()
		case.bytes, case.blobs, case.value = nil, nil, nil
		if packed == nil or random:chance(0.1) then
			case.value = make()
			packed = codec:serialize(case.value)
			case.value = nil
		end
		local bytes, blobs = packed.buffer, packed.blobs
		if random:chance(if #blobs > 0 then 0.4 else 0.03) then
			blobs = damageValue(random, blobs)
		end
		if blobs == packed.blobs or random:chance(0.3) then
			bytes = damageBytes(random, bytes)
		end
		case.bytes, case.blobs = bytes, blobs

		local bits = 8 * (buffer.len(bytes) + #packed.blobs)
		-- `freeze` copies a blob, which may be large.
		local allowance = bits * HEAP_BYTES_PER_BIT + (if blobs == packed.blobs then 0 else #spell(blobs))
		local result, allocated = measure(allowance, codec.deserialize, codec, bytes, blobs)
		local size = buffer.len(bytes)
		if not result.ok then
			local problem = result.errors[1]
			assert(type(problem.path) == "string" and type(problem.message) == "string", "a refusal has no reason")
			assert(not string.find(problem.message, "Keywire[%w.]*:%d+:"), problem.message)
			return false, allocated, size
		end
		case.value = result.value
		local problems = codec:validate(result.value)
		if #problems > 0 then
			error(`deserialize returned what validate refuses: {spell(problems[1])}`, 0)
		end
		local again = codec:serialize(result.value)
		local reread = codec:deserialize(again.buffer, again.blobs)
		if not reread.ok then
			error(`what deserialize returned cannot be sent on: {spell(reread.errors[1])}`, 0)
		end
		return true, allocated, size
	end
end

-- Feeds a codec damaged values.
local damageValue = require("../damageValue")
local randomSchema = require("../../support/schemas")
local spell = require("../../support/spell")
local support = require("../../support")

return function(random, case)
	local schema, make = randomSchema(random, { depth = random:integer(0, 3), pipeline = true })
	case.schema = schema
	local codec = support.Keywire.createCodec(schema)
	local valid = make()

	return function()
		if random:chance(0.1) then
			valid = make()
		end
		local value = damageValue(random, valid)
		case.value, case.bytes, case.blobs = value, nil, nil
		assert(type(codec:parse(value).ok) == "boolean", "parse gave no verdict")

		local problem = codec:validate(value)[1]
		local sent, packed = pcall(codec.serialize, codec, value)
		if sent and problem then
			error(`serialize took what validate refuses: {spell(problem)}`, 0)
		elseif not sent and not problem then
			error(`serialize refused what validate takes: {packed}`, 0)
		elseif not sent then
			assert(string.find(packed, "[Keywire]", 1, true), packed)
			return false
		end
		case.bytes, case.blobs = packed.buffer, packed.blobs
		local result = codec:deserialize(packed.buffer, packed.blobs)
		if not result.ok then
			error(`deserialize refused what serialize wrote: {spell(result.errors[1])}`, 0)
		end
		return true
	end
end

local isSameValue = require("../../support/schemas/isSameValue")
local randomSchema = require("../../support/schemas")
local spell = require("../../support/spell")
local support = require("../../support")
local typeNames = require("../../support/schemas/typeNames")
local createCodec, expectSame = support.Keywire.createCodec, support.expectSame

local TOLERANCES = { CFrame = 1e-6 }

local function forEachCase(seeds, options, check)
	for seed = 1, seeds do
		local random = support.random(seed)
		local schema, make = randomSchema(random, options)
		local value = make()
		local ok, problem = pcall(function()
			check(createCodec(schema), value, random, schema)
		end)
		if not ok then
			error(`seed {seed}: {problem}\n  schema = {spell(schema)}\n  value = {spell(value)}`, 0)
		end
	end
end

local function expectValue(result, value)
	if not (result.ok and isSameValue(result.value, value, TOLERANCES)) then
		error(`got {spell(result)}`, 2)
	end
end

local function expectRoundTrip(codec, value)
	local before = spell(value)
	expectSame(codec:validate(value), {})
	expectValue(codec:parse(value), value)
	local packed = codec:serialize(value)
	expectValue(codec:deserialize(packed.buffer, packed.blobs), value)
	expectSame(spell(value), before, "the value was changed")
end

-- The same contents in another table order: the keys go in shuffled, and into a table with room to spare.
local function rebuild(random, source)
	if type(source) ~= "table" then
		return source
	end
	local copy, keys = {}, {}
	for key in source do
		table.insert(keys, key)
	end
	for spare = 1, 40 do
		copy[spare + 0.5] = true
	end
	table.clear(copy)
	for _, key in random:shuffle(keys) do
		copy[key] = rebuild(random, source[key])
	end
	return copy
end

return function()
	describe("a random schema", function()
		for _, name in typeNames do
			it(`of type {name} validates, parses and round-trips its own values`, function()
				forEachCase(25, { type = name, depth = 2 }, expectRoundTrip)
			end)
		end

		it("does so at any nesting", function()
			forEachCase(400, { depth = 4 }, expectRoundTrip)
		end)

		it("notices bytes that are cut short, and bytes or blobs that run on", function()
			forEachCase(300, { depth = 3 }, function(codec, value, random)
				local packed = codec:serialize(value)
				local text, blobs = buffer.tostring(packed.buffer), table.clone(packed.blobs)
				if text ~= "" then
					local cut = buffer.fromstring(string.sub(text, 1, random:integer(0, #text - 1)))
					local message = codec:deserialize(cut, blobs).errors[1].message
					assert(string.find(message, "end too soon"), message)
				end
				expectSame(codec:deserialize(buffer.fromstring(text .. "\0"), blobs).ok, false, "a byte more")
				table.insert(blobs, "one more")
				expectSame(codec:deserialize(packed.buffer, blobs).ok, false, "a blob more")
			end)
		end)

		it("writes the same bytes, whatever the order of the tables that declare it", function()
			forEachCase(300, { depth = 3 }, function(codec, value, random, schema)
				local twin = createCodec(rebuild(random, schema))
				expectSame(twin.signature, codec.signature)
				expectSame(twin:serialize(value), codec:serialize(value))
			end)
		end)

		it("refuses changed bytes, or reads a value that has just those bytes, if it holds plain data", function()
			local only = { "u8", "i16", "integer", "boolean", "string", "buffer", "literal", "enum", "Vector3" }
			local options =
				{ depth = 3, only = { "struct", "array", "tuple", "union", table.unpack(only) }, compact = false }
			forEachCase(300, options, function(codec, value, random)
				local text = buffer.tostring(codec:serialize(value).buffer)
				for _ = 1, math.min(#text, 8) do
					local changed = buffer.fromstring(text)
					buffer.writeu8(changed, random:integer(0, #text - 1), random:integer(0, 255))
					local result = codec:deserialize(changed)
					if result.ok then
						expectSame(codec:serialize(result.value).buffer, changed)
					end
				end
			end)
		end)
	end)
end

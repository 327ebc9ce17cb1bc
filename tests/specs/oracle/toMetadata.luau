-- A Keywire schema as the metadata that flamework-binary-serializer's macro would make from the matching type.
local support = require("../../support")

local toMetadata
local TRANSLATORS = {}

local SAME = "u8 u16 u32 i8 i16 i32 f32 f64 boolean string"
local RENAMED = {
	integer = "f64",
	number = "f64",
	f16 = "f32",
	Vector3 = "vector",
	CFrame = "cframe",
	Color3 = "color3",
	ColorSequence = "colorsequence",
	NumberSequence = "numbersequence",
	Instance = "blob",
	unknown = "blob",
}
for name in string.gmatch(SAME, "%w+") do
	RENAMED[name] = name
end
for name, theirs in RENAMED do
	TRANSLATORS[name] = function()
		return { theirs }
	end
end

local function pairsOf(schemas)
	local list = {}
	for name, schema in schemas do
		table.insert(list, { name, toMetadata(schema) })
	end
	return list
end

function TRANSLATORS.literal(schema)
	return { "literal", schema.values, if #schema.values == 1 then -1 else 0 }
end

function TRANSLATORS.enum(schema)
	return { "enum", schema.enum }
end

function TRANSLATORS.struct(schema)
	return { "object_raw", pairsOf(schema.fields) }
end

function TRANSLATORS.array(schema)
	return { "array", toMetadata(schema.of) }
end

function TRANSLATORS.set(schema)
	return { "set", toMetadata(schema.of) }
end

function TRANSLATORS.map(schema)
	return { "map", toMetadata(schema.key), toMetadata(schema.value) }
end

function TRANSLATORS.record(schema)
	return { "map", { "string" }, toMetadata(schema.value) }
end

function TRANSLATORS.tuple(schema)
	local items = {}
	for index, item in schema.items do
		items[index] = toMetadata(item)
	end
	return { "tuple", items, schema.rest and toMetadata(schema.rest) }
end

function TRANSLATORS.union(schema)
	return { "union", schema.tag, pairsOf(schema.variants), -1 }
end

local GUARDED = { i16 = "number", enum = "EnumItem", struct = "table", array = "table" }

function TRANSLATORS.anyOf(schema)
	local members = {}
	for index, member in schema.of do
		local kind = GUARDED[member.type] or member.type
		members[index] = {
			toMetadata(member),
			function(value)
				return support.typeof(value) == kind
			end,
		}
	end
	return { "guard_union", members }
end

function toMetadata(schema)
	if type(schema) == "string" then
		return toMetadata({ type = schema })
	elseif schema.type == nil then
		return toMetadata({ type = "struct", fields = schema })
	end
	if schema.type == "array" and schema.definitions ~= nil then
		-- The peer has no names, so the one that a random array gives its item is written out.
		local item = schema.definitions.Item
		schema = table.clone(schema)
		schema.of = if schema.of == "Item[]" then { type = "array", of = item } else item
	end
	local metadata = TRANSLATORS[schema.type](schema)
	return if schema.optional then { "optional", metadata } else metadata
end

local types = {}
for name in TRANSLATORS do
	table.insert(types, name)
end
table.sort(types)

return { translate = toMetadata, types = types }

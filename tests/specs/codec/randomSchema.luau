-- `randomSchema(random, depth)` gives a schema, and a function that makes values which it carries exactly.
local support = require("../../support")

local WHOLE = {
	{ "u8", 0, 255 },
	{ "u16", 0, 65535 },
	{ "u32", 0, 2 ^ 32 - 1 },
	{ "i8", -128, 127 },
	{ "i16", -32768, 32767 },
	{ "i32", -2 ^ 31, 2 ^ 31 - 1 },
	{ "integer", 1 - 2 ^ 53, 2 ^ 53 - 1 },
}

local randomSchema
local leaves, containers = {}, {}

table.insert(leaves, function(random)
	local name, min, max = table.unpack(random:pick(WHOLE))
	local schema = { type = name }
	if random:chance(0.3) then
		min, max = 3, 100
		schema.min, schema.max = min, max
	end
	return schema,
		function()
			return random:pick({ min, max, random:integer(math.max(min, -9000), math.min(max, 9000)) })
		end
end)

table.insert(leaves, function(random)
	local stepped = { type = "f32", min = -256, max = 256, step = 0.25 }
	return random:pick({ { type = "f16" }, { type = "f32" }, { type = "number" }, stepped }),
		function()
			return random:integer(-1024, 1024) / 4
		end
end)

table.insert(leaves, function(random)
	return { type = "boolean" }, function()
		return random:chance(0.5)
	end
end)

table.insert(leaves, function(random)
	return { type = "string" }, function()
		return string.rep(random:pick({ "a", "é", "😀" }), random:pick({ 0, 1, 5, 32, 127, 128 }))
	end
end)

table.insert(leaves, function(random)
	local name = random:pick({ "Vector2", "Vector3" })
	return { type = name }, function()
		local x, y = random:integer(-99, 99), random:integer(-99, 99)
		return if name == "Vector2" then support.Vector2.new(x, y) else support.Vector3.new(x, y, 0.5)
	end
end)

table.insert(containers, function(random, depth)
	local fields, makers = {}, {}
	for index = 1, random:integer(0, 8) do
		fields[`f{index}`], makers[index] = randomSchema(random, depth - 1)
	end
	return { type = "struct", fields = fields }, function()
		local record = {}
		for index, make in makers do
			record[`f{index}`] = make()
		end
		return record
	end
end)

table.insert(containers, function(random, depth)
	local item, make = randomSchema(random, depth - 1)
	return { type = "array", of = item }, function()
		local list = {}
		for index = 1, random:pick({ 0, 1, 3, 19 }) do
			list[index] = make()
		end
		return list
	end
end)

function randomSchema(random, depth)
	local schema, make = random:pick(if depth > 0 and random:chance(0.7) then containers else leaves)(random, depth)
	if random:chance(0.8) then
		return schema, make
	end
	schema.optional = true
	return schema, function()
		return if random:chance(0.5) then make() else nil
	end
end

return randomSchema

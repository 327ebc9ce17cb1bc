local containers = {}

local KEY_TYPES = { "u8", "i32", "integer", "boolean", "string", "literal", "enum", "Instance" }
-- Only a native vector is a key by its value.
if type(require("../../support").Vector3.zero) == "vector" then
	table.insert(KEY_TYPES, "Vector3")
end

-- Types of which no two take the same value.
local DISJOINT = { "i16", "string", "boolean", "Vector3", "Instance", "enum" }

local function drawCount(random)
	return random:pick({ 0, 1, 1, 2, 3, 3, 19 })
end

local function drawFields(random, draw, prefix, most)
	local fields, makers = {}, {}
	for index = 1, random:integer(0, most) do
		fields[prefix .. index], makers[index] = draw.any()
	end
	return fields,
		function(record)
			for index, make in makers do
				record[prefix .. index] = make()
			end
			return record
		end
end

local function drawKey(random, draw)
	local key, make = draw.named(random:pick(KEY_TYPES))
	key.step, key.of, key.unit = nil, nil, nil
	if random:chance(0.8) then
		return key, make
	end
	return { type = "struct", fields = { id = key } }, function()
		return { id = make() }
	end
end

local function fill(random, makeKey, makeValue)
	local entries = {}
	for _ = 1, drawCount(random) do
		entries[makeKey()] = makeValue()
	end
	return entries
end

function containers.struct(random, draw)
	local fields, addFields = drawFields(random, draw, "f", 7)
	return { type = "struct", fields = fields }, function()
		return addFields({})
	end
end

function containers.array(random, draw)
	local item, make = draw.any()
	local schema = { type = "array", of = item, max = if random:chance(0.3) then 19 else nil }
	if random:chance(0.2) then
		schema.of, schema.definitions = random:pick({ "Item", "Item?" }), { Item = item }
	elseif random:chance(0.1) then
		local makeRow = make
		schema.of, schema.definitions = "Item[]", { Item = item }
		make = function()
			return { makeRow() }
		end
	end
	return schema,
		function()
			local list = {}
			for index = 1, drawCount(random) do
				list[index] = make()
			end
			return list
		end
end

function containers.set(random, draw)
	local member, make = drawKey(random, draw)
	return { type = "set", of = member }, function()
		return fill(random, make, function()
			return true
		end)
	end
end

function containers.map(random, draw)
	local key, makeKey = drawKey(random, draw)
	local value, makeValue = draw.required()
	return { type = "map", key = key, value = value }, function()
		return fill(random, makeKey, makeValue)
	end
end

function containers.record(random, draw)
	local _, makeKey = draw.named("u8")
	local value, makeValue = draw.required()
	return { type = "record", value = value }, function()
		return fill(random, function()
			return `key{makeKey()}`
		end, makeValue)
	end
end

function containers.tuple(random, draw)
	local schema, makers, makeRest = { type = "tuple", items = {} }, {}, nil
	for index = 1, random:integer(1, 4) do
		schema.items[index], makers[index] = draw.any()
	end
	if random:chance(0.4) then
		schema.rest, makeRest = draw.required()
	end
	return schema,
		function()
			local list = {}
			for index = 1, #makers + (if makeRest then drawCount(random) else 0) do
				list[index] = (makers[index] or makeRest)()
			end
			return list
		end
end

function containers.union(random, draw)
	local variants, fillers = {}, {}
	for index = 1, random:integer(1, 5) do
		variants[`v{index}`], fillers[index] = drawFields(random, draw, "f", 3)
	end
	return { type = "union", tag = "kind", variants = variants }, function()
		local index = random:integer(1, #fillers)
		return fillers[index]({ kind = `v{index}` })
	end
end

for _, name in { "anyOf", "oneOf" } do
	containers[name] = function(random, draw)
		local names = random:shuffle({ random:pick({ "struct", "array" }), table.unpack(DISJOINT) })
		local members, makers = {}, {}
		for index = 1, random:integer(2, 5) do
			members[index], makers[index] = draw.named(names[index])
		end
		return { type = name, of = members }, function()
			return random:pick(makers)()
		end
	end
end

function containers.allOf(random, draw)
	if random:chance(0.5) then
		return { type = "allOf", of = { { type = "u8", min = 5 }, { type = "number", max = 50 } } }, function()
			return random:integer(5, 50)
		end
	end
	local first, addFirst = drawFields(random, draw, "f", 3)
	local second, addSecond = drawFields(random, draw, "g", 3)
	local members = { { type = "struct", fields = first }, { type = "struct", fields = second } }
	return { type = "allOf", of = members }, function()
		return addSecond(addFirst({}))
	end
end

-- A tree, which recurs through a list, an optional or a choice.
function containers.ref(random, draw)
	local leaf, makeLeaf = draw.any()
	local branch = random:pick({
		{ type = "array", of = { type = "ref", name = "Tree" } },
		{ type = "ref", name = "Tree", optional = true },
		{ type = "anyOf", of = { "boolean", { type = "ref", name = "Tree" } } },
	})
	local isList, isChoice, isBare = branch.type == "array", branch.type == "anyOf", random:chance(0.5)
	if isBare then
		branch = if isChoice then { type = "anyOf", of = { "boolean", "Tree" } } elseif isList then "Tree[]" else "Tree?"
	end
	local function makeTree(levels)
		local tree = { leaf = makeLeaf() }
		if isList then
			tree.branch = {}
			for index = 1, if levels > 0 then random:integer(0, 2) else 0 do
				tree.branch[index] = makeTree(levels - 1)
			end
		elseif levels > 0 then
			tree.branch = makeTree(levels - 1)
		elseif isChoice then
			tree.branch = false
		end
		return tree
	end
	return { type = "ref", name = "Tree", definitions = { Tree = { leaf = leaf, branch = branch } } }, function()
		return makeTree(random:integer(0, 3))
	end
end

return containers

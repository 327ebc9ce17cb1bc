local spell = require("../support/spell")
local support = require("../support")

local NAN = 0 / 0

local cycle = {}
cycle[1], cycle.f1 = cycle, cycle

local STRANGERS = {
	table.pack(nil, true, false, 0, 1, -1, 1.9, 255, 256, 65536, 2 ^ 32, 2 ^ 53, 1e39, 1e-320, NAN, math.huge),
	table.pack(
		"",
		"12",
		"a",
		"true",
		" Padded ",
		"\xff",
		string.rep("a", 65536),
		buffer.create(2),
		buffer.create(65536)
	),
	table.pack(
		{},
		{ 1 },
		{ [0] = 1 },
		{ [2] = 1 },
		{ [1.5] = 1 },
		{ [1e9] = 1 },
		{ X = 1, Y = 2, Z = 3 },
		cycle,
		print
	),
	table.pack(
		support.Vector2.new(1, NAN),
		support.Vector3.new(1, 2, 3),
		support.Vector3.new(math.huge, 0, 0),
		support.CFrame.new(NAN, 0, 0),
		support.CFrame.new(0, 0, 0, 2, 0, 0, 0, 0, 0, 0, 0, 1),
		support.Color3.new(2, -1, 0),
		support.Color3.new(NAN, 0, 0),
		support.UDim.new(NAN, 1),
		support.UDim2.new(0, 1, math.huge, 1),
		support.NumberRange.new(0, math.huge),
		support.NumberSequence.new(math.huge),
		support.ColorSequence.new(support.Color3.new(2, 0, 0)),
		support.Enum.KeyCode.A,
		support.Enum.Material.Wood,
		support.Instance.new("Folder")
	),
}

local function stranger(random)
	local group = random:pick(STRANGERS)
	return group[random:integer(1, group.n)]
end

-- `next` orders tables and Instances by address, which a seed does not fix.
local function pickKey(random, source)
	local keys, texts = {}, {}
	for key in source do
		table.insert(keys, key)
		texts[key] = spell(key)
	end
	table.sort(keys, function(a, b)
		return texts[a] < texts[b]
	end)
	return random:pick(keys)
end

local function isKey(value)
	return value ~= nil and value == value
end

--- A copy of a value with one part replaced, nudged, moved, added or left out. It may still be valid.
local function damageValue(random, value)
	if random:chance(0.1) then
		return stranger(random)
	elseif type(value) == "number" and random:chance(0.5) then
		return random:pick({ value + 1, value - 1, value + 0.5, -value, tostring(value) :: any })
	elseif type(value) == "string" and random:chance(0.5) then
		return random:pick({ value .. "a", value .. " ", string.sub(value, 1, -2), string.upper(value) })
	elseif type(value) ~= "table" or next(value) == nil then
		return stranger(random)
	end
	local copy, key = table.clone(value), pickKey(random, value)
	if random:chance(0.75) then
		copy[key] = damageValue(random, value[key])
		return copy
	end
	local other = if random:chance(0.3) then #value + random:integer(1, 2) else damageValue(random, key)
	if random:chance(0.5) then
		copy[key] = nil
	end
	if isKey(other) then
		copy[other] = value[key]
	end
	return copy
end

return damageValue

local support = require("../../support")

local datatypes = {}

local PARTS = { support.Instance.new("Part"), support.Instance.new("Part"), support.Instance.new("Part") }
local INSTANCES = { support.Instance.new("Folder"), table.unpack(PARTS) }
for index, instance in INSTANCES do
	instance.Name = `Instance{index}`
end

local function float(random)
	return random:pick({ 0, 1, random:integer(-2 ^ 20, 2 ^ 20) / 64, random:integer(-99, 99) })
end

local function color(random)
	return support.Color3.fromRGB(random:integer(0, 255), random:integer(0, 255), random:integer(0, 255))
end

local function udim(random)
	return support.UDim.new(float(random), random:pick({ 0, -2 ^ 31, 2 ^ 31 - 1, random:integer(-999, 999) }))
end

local function keypoints(random, makeKeypoint)
	local list, last = {}, random:pick({ 1, 2, 4, 16 })
	for index = 0, last do
		list[index + 1] = makeKeypoint(index / last)
	end
	return list
end

-- A value of each type that needs no options.
local PLAIN = { Color3 = color, UDim = udim }

function PLAIN.Vector2(random)
	return support.Vector2.new(float(random), float(random))
end

function PLAIN.Vector3(random)
	return support.Vector3.new(float(random), float(random), float(random))
end

function PLAIN.CFrame(random)
	local isAligned = random:chance(0.5)
	local function angle()
		return if isAligned then random:integer(0, 3) * math.pi / 2 else random:number(-math.pi, math.pi)
	end
	local rotation = support.CFrame.Angles(angle(), angle(), angle())
	return if random:chance(0.3) then rotation else support.CFrame.new(PLAIN.Vector3(random)) * rotation
end

function PLAIN.ColorSequence(random)
	return support.ColorSequence.new(keypoints(random, function(time)
		return support.ColorSequenceKeypoint.new(time, color(random))
	end))
end

function PLAIN.NumberSequence(random)
	local spread = random:pick({ 0, 0.25 })
	return support.NumberSequence.new(keypoints(random, function(time)
		return support.NumberSequenceKeypoint.new(time, float(random), spread * random:integer(0, 2))
	end))
end

function PLAIN.UDim2(random)
	return support.UDim2.new(udim(random), udim(random))
end

function PLAIN.NumberRange(random)
	local min = float(random)
	return support.NumberRange.new(min, min + random:integer(0, 9))
end

function PLAIN.BrickColor(random)
	return support.BrickColor.new(random:pick({ 1, 21, 194, 301, 365, 1001, 1032 }))
end

function PLAIN.unknown(random)
	return random:pick({ 7, "text", false, { 1, { deep = true } }, PARTS[1] } :: { any })
end

PLAIN.any = PLAIN.unknown

for name, make in PLAIN do
	datatypes[name] = function(random)
		local precise = if string.find(name, "^Color") and random:chance(0.3) then true else nil
		return { type = name, precise = precise }, function()
			return make(random)
		end
	end
end

local function compactVector(random, name)
	local of =
		random:pick({ "i8", "i16", "i32", "f16", "f32", { type = "f32", min = -99, max = 99, step = 0.5 } } :: { any })
	return { type = name, of = of }, function()
		local x, y, z = random:integer(-99, 99), random:integer(-99, 99), random:integer(-99, 99)
		return if name == "Vector2" then support.Vector2.new(x, y) else support.Vector3.new(x, y, z)
	end
end

-- Each makes only values that come back as they were.
local COMPACT = { Vector2 = compactVector }

function COMPACT.Vector3(random, name)
	if random:chance(0.6) then
		return compactVector(random, name)
	end
	return { type = name, unit = true }, function()
		local components = { 0, 0, 0 }
		components[random:integer(1, 3)] = random:pick({ 1, -1 })
		return support.Vector3.new(table.unpack(components))
	end
end

function COMPACT.CFrame(random, name)
	local position, makePosition = COMPACT.Vector3(random, "Vector3")
	local schema = {
		type = name,
		position = if random:chance(0.7) then position else nil,
		rotationBits = if random:chance(0.7) then random:integer(4, 16) else nil,
	}
	return schema,
		function()
			return support.CFrame.new(makePosition()) * support.CFrame.Angles(0, random:integer(0, 3) * math.pi / 2, 0)
		end
end

for name, drawCompact in COMPACT do
	local drawPlain = datatypes[name]
	datatypes[name] = function(random, draw)
		return (if draw.compact and random:chance(0.4) then drawCompact else drawPlain)(random, name)
	end
end

function datatypes.Instance(random)
	local class = if random:chance(0.5) then "BasePart" else nil
	return { type = "Instance", class = class }, function()
		return random:pick(if class then PARTS else INSTANCES)
	end
end

return datatypes

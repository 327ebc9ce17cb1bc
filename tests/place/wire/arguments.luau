-- How arguments are copied through remotes and bindables, and how large they are taken to be.
local Node = require("../tree/Node")
local typeOf = require("../types/typeOf")

local arguments = {}

-- Bytes, with the one that tells a value's type. Roblox does not document its encoding: these are what developers have
-- measured, and a CFrame is taken to be turned.
local SIZES = {
	["nil"] = 1,
	boolean = 2,
	number = 9,
	Instance = 5,
	EnumItem = 5,
	BrickColor = 5,
	Vector2 = 9,
	Vector3 = 13,
	Color3 = 13,
	CFrame = 20,
	UDim = 9,
	NumberRange = 9,
	Vector2int16 = 5,
	Vector3int16 = 7,
	Ray = 25,
}
local KEYPOINT_SIZES = { NumberSequence = 12, ColorSequence = 16 }
local OTHER_SIZE = 17

local function copyBuffer(original)
	local bytes = buffer.create(buffer.len(original))
	buffer.copy(bytes, 0, original)
	return bytes
end

-- The worst that Roblox does: a list ends at its first hole and loses its other keys; other keys become strings.
local function copy(value, convert, context, open)
	if type(value) ~= "table" then
		return convert(value, context)
	end
	open = open or {}
	if open[value] then
		error("tables cannot be cyclic", 0)
	end
	open[value] = true
	local result = {}
	if rawget(value, 1) ~= nil then
		for index, item in ipairs(value) do
			result[index] = copy(item, convert, context, open)
		end
	else
		for key, item in next, value do
			result[tostring(key)] = copy(item, convert, context, open)
		end
	end
	open[value] = nil
	return result
end

local function copyAll(values, convert, context)
	for index = 1, values.n do
		values[index] = copy(values[index], convert, context)
	end
	return values
end

--- The type's byte, then the length at seven bits to a byte.
local function headerSize(length)
	return if length < 128 then 2 else 1 + headerSize(length // 128)
end

local function sizeOf(value)
	local kind = typeOf(value)
	if kind == "buffer" or kind == "string" then
		local length = if kind == "buffer" then buffer.len(value) else #value
		return headerSize(length) + length
	elseif KEYPOINT_SIZES[kind] then
		return 5 + #value.Keypoints * KEYPOINT_SIZES[kind]
	elseif kind ~= "table" then
		return SIZES[kind] or OTHER_SIZE
	end
	local size, count = 0, 0
	for key, item in value do
		size += sizeOf(item) + (if type(key) == "string" then sizeOf(key) else 0)
		count += 1
	end
	return headerSize(count) + size
end

local function keep(value)
	return if type(value) == "buffer" then copyBuffer(value) else value
end

local function keepSendable(value)
	return if type(value) == "function" or type(value) == "thread" then nil else keep(value)
end

function arguments.copyWithinRealm(...)
	return copyAll(table.pack(...), keep)
end

--- The arguments as they stand at the call, with their count in `n`.
function arguments.pack(...)
	return copyAll(table.pack(...), keepSendable)
end

function arguments.sizeOf(packed)
	local size = 0
	for index = 1, packed.n do
		size += sizeOf(packed[index])
	end
	return size
end

--- The node in `receiver` that stands for `node`, or nil when the receiver cannot see it.
function arguments.counterpart(node, receiver)
	return if receiver.side == "server" then node.origin else receiver.replicas[node]
end

--- `value` as `receiver` gets it.
function arguments.receive(value, receiver)
	if type(value) == "table" then
		local result = {}
		for key, item in value do
			result[key] = arguments.receive(item, receiver)
		end
		return result
	end
	local node = Node.of(value)
	if node == nil then
		return keep(value)
	end
	local counterpart = arguments.counterpart(node, receiver)
	return counterpart and counterpart.instance
end

return arguments

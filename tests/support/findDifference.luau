local show = require("./show")
local typeOf = require("../place/types/typeOf")

local COMPONENTS = { Vector2 = { "X", "Y" }, Vector3 = { "X", "Y", "Z" }, Color3 = { "R", "G", "B" } }

local function componentsOf(value, kind)
	if kind == "CFrame" then
		return { value:GetComponents() }
	end
	local numbers = {}
	for index, name in COMPONENTS[kind] do
		numbers[index] = value[name]
	end
	return numbers
end

local function isSameLeaf(actual, expected, tolerance)
	local kind = typeOf(expected)
	if typeOf(actual) ~= kind then
		return false
	elseif kind == "number" then
		return actual == expected
			or (actual ~= actual and expected ~= expected)
			or math.abs(actual - expected) <= tolerance
	elseif kind == "buffer" then
		return buffer.tostring(actual) == buffer.tostring(expected)
	elseif COMPONENTS[kind] or kind == "CFrame" then
		local numbers = componentsOf(actual, kind)
		for index, number in componentsOf(expected, kind) do
			if not isSameLeaf(numbers[index], number, tolerance) then
				return false
			end
		end
		return true
	end
	return actual == expected
end

local function stepTo(key)
	return if type(key) == "string" and string.find(key, "^[%a_][%w_]*$") then `.{key}` else `[{show(key)}]`
end

local function compare(actual, expected, tolerance, seen)
	if type(actual) ~= "table" or type(expected) ~= "table" then
		return if isSameLeaf(actual, expected, tolerance)
			then nil
			else `: expected {show(expected)}, got {show(actual)}`
	elseif rawequal(actual, expected) or seen[actual] == expected then
		return nil
	end
	seen[actual] = expected
	for key, item in next, expected do
		local difference = compare(rawget(actual, key), item, tolerance, seen)
		if difference then
			return stepTo(key) .. difference
		end
	end
	for key, item in next, actual do
		if rawget(expected, key) == nil then
			return `{stepTo(key)}: expected nil, got {show(item)}`
		end
	end
	return nil
end

--- Describes the first difference between two values, with its path, or returns nil.
return function(actual, expected, tolerance)
	local difference = compare(actual, expected, tolerance, {})
	if difference and type(actual) == "table" and type(expected) == "table" then
		return `value{difference}\n  expected {show(expected)}\n  got      {show(actual)}`
	end
	return difference and `value{difference}`
end

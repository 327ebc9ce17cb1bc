local serde = require("@lune/serde")
local typeOf = require("../types/typeOf")

local methods = {}

local encode

local function encodeTable(value, open)
	if open[value] then
		error("Can't convert to JSON: tables cannot be cyclic", 0)
	end
	open[value] = true
	local parts, count = {}, 0
	local isArray = next(value) == nil or rawget(value, 1) ~= nil
	for key, item in next, value do
		count += 1
		if type(key) ~= (if isArray then "number" else "string") then
			error("Can't convert to JSON: a table must be a list, or have only string keys", 0)
		elseif not isArray then
			table.insert(parts, `{encode(key, open)}:{encode(item, open)}`)
		end
	end
	if isArray then
		for index = 1, count do
			if rawget(value, index) == nil then
				error("Can't convert to JSON: a list cannot have holes", 0)
			end
			parts[index] = encode(value[index], open)
		end
	else
		table.sort(parts)
	end
	open[value] = nil
	return if isArray then `[{table.concat(parts, ",")}]` else "{" .. table.concat(parts, ",") .. "}"
end

-- Refuses what Roblox would lose without a word, such as an enum item or half of a mixed table.
function encode(value, open)
	local kind = typeOf(value)
	if kind == "table" then
		return encodeTable(value, open)
	elseif kind == "string" and utf8.len(value) then
		return serde.encode("json", value)
	elseif kind == "boolean" or (kind == "number" and math.abs(value) < math.huge) then
		return tostring(value)
	elseif kind == "nil" then
		return "null"
	end
	error(`Can't convert to JSON: {if kind == "string" then "invalid UTF-8" else `the {kind} {value}`}`, 0)
end

function methods.JSONEncode(_, value)
	return encode(value, {})
end

function methods.JSONDecode(_, text)
	local ok, value = pcall(serde.decode, "json", text)
	if not ok then
		error("Can't parse JSON", 3)
	end
	return value
end

function methods.GenerateGUID(node, wrapInBraces)
	local guid = string.gsub("xxxxxxxx-xxxx-4xxx-8xxx-xxxxxxxxxxxx", "x", function()
		return string.format("%X", node.realm.place.random:integer(0, 15))
	end)
	return if wrapInBraces == false then guid else "{" .. guid .. "}"
end

return { methods = methods }

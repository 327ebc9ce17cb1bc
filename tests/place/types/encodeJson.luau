local serde = require("@lune/serde")
local typeOf = require("./typeOf")

local encode

local function encodeTable(value, open, allowsBuffers)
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
			table.insert(parts, `{encode(key, open, allowsBuffers)}:{encode(item, open, allowsBuffers)}`)
		end
	end
	if isArray then
		for index = 1, count do
			if rawget(value, index) == nil then
				error("Can't convert to JSON: a list cannot have holes", 0)
			end
			parts[index] = encode(value[index], open, allowsBuffers)
		end
	else
		table.sort(parts)
	end
	open[value] = nil
	return if isArray then `[{table.concat(parts, ",")}]` else "{" .. table.concat(parts, ",") .. "}"
end

-- Refuses what Roblox would lose without a word, such as an enum item or half of a mixed table.
function encode(value, open, allowsBuffers)
	local kind = typeOf(value)
	if kind == "table" then
		return encodeTable(value, open, allowsBuffers)
	elseif kind == "string" and utf8.len(value) then
		return serde.encode("json", value)
	elseif kind == "boolean" or (kind == "number" and math.abs(value) < math.huge) then
		return tostring(value)
	elseif kind == "buffer" and allowsBuffers then
		-- Only its length matters: that of base 64.
		return `"{string.rep("A", math.ceil(buffer.len(value) / 3) * 4)}"`
	elseif kind == "nil" then
		return "null"
	end
	error(`Can't convert to JSON: {if kind == "string" then "invalid UTF-8" else `the {kind} {value}`}`, 0)
end

return function(value, allowsBuffers)
	return encode(value, {}, allowsBuffers)
end

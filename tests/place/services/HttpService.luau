local encodeJson = require("../types/encodeJson")
local serde = require("@lune/serde")

local methods = {}

function methods.JSONEncode(_, value)
	return encodeJson(value, false)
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

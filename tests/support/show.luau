local typeOf = require("../place/types/typeOf")

local MAX_LENGTH = 300
local MAX_DEPTH = 3

local function render(value, depth)
	local kind = typeOf(value)
	if kind == "string" then
		return string.format("%q", value)
	elseif kind == "buffer" then
		local hex = string.gsub(string.sub(buffer.tostring(value), 1, MAX_LENGTH), ".", function(byte)
			return string.format(" %02x", string.byte(byte))
		end)
		return `buffer({buffer.len(value)}:{hex})`
	elseif kind ~= "table" then
		return if type(value) == "userdata" and kind ~= "EnumItem" then `{kind}({value})` else tostring(value)
	elseif depth == MAX_DEPTH then
		return "{...}"
	end
	local items, fields = {}, {}
	for key, item in next, value do
		if key == #items + 1 then
			table.insert(items, render(item, depth + 1))
		else
			local name = if type(key) == "string" then key else `[{render(key, depth + 1)}]`
			table.insert(fields, `{name} = {render(item, depth + 1)}`)
		end
	end
	table.sort(fields)
	return "{" .. table.concat(table.move(fields, 1, #fields, #items + 1, items), ", ") .. "}"
end

--- A value on one line, cut short, for a failure message.
return function(value)
	local text = render(value, 0)
	return if #text > MAX_LENGTH then `{string.sub(text, 1, MAX_LENGTH)}...` else text
end

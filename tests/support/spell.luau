local typeOf = require("../place/types/typeOf")

local MAX_DEPTH = 80

local function escape(text)
	return (
		string.gsub(text, '[%c"\\\128-\255]', function(byte)
			return string.format("\\x%02x", string.byte(byte))
		end)
	)
end

local function spell(value, parents, depth)
	local kind = typeOf(value)
	if kind == "string" then
		return `"{escape(value)}"`
	elseif kind == "buffer" then
		return `buffer.fromstring("{escape(buffer.tostring(value))}")`
	elseif kind ~= "table" then
		return if type(value) == "userdata" and kind ~= "EnumItem" then `{kind}({value})` else tostring(value)
	elseif parents[value] or depth == MAX_DEPTH then
		return "{...}"
	end
	parents[value] = true
	local items, fields = {}, {}
	for key, item in next, value do
		local text = spell(item, parents, depth + 1)
		if key == #items + 1 then
			table.insert(items, text)
		elseif type(key) == "string" and string.find(key, "^[%a_][%w_]*$") then
			table.insert(fields, `{key} = {text}`)
		else
			table.insert(fields, `[{spell(key, parents, depth + 1)}] = {text}`)
		end
	end
	parents[value] = nil
	table.sort(fields)
	return "{" .. table.concat(table.move(fields, 1, #fields, #items + 1, items), ", ") .. "}"
end

--- A value in full, as Luau with its keys in order, so that a random case can be pasted into a spec.
return function(value)
	return spell(value, {}, 0)
end

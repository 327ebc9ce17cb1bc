--!strict
-- An empty table is written as [], a vector as a list, an Enum item as its name, and what else JSON lacks as null.

local function escape(character: string): string
	return string.format("\\u%04x", character:byte())
end

local function quote(text: string): string
	return `"{text:gsub(if utf8.len(text) then '[%c"\\]' else '[%c"\\\128-\255]', escape)}"`
end

local function encode(value: any): string
	local kind = typeof(value)
	if kind == "string" then
		return quote(value)
	elseif kind == "boolean" or (kind == "number" and math.abs(value) < math.huge) then
		return tostring(value)
	elseif kind == "Vector2" or kind == "Vector3" then
		return encode({ value.X, value.Y, value.Z })
	elseif kind == "EnumItem" then
		return quote(value.Name)
	elseif kind ~= "table" then
		return "null"
	end
	local parts, count = {}, 0
	for _ in value do
		count += 1
	end
	if count == #value then
		for index = 1, count do
			parts[index] = encode(value[index])
		end
		return `[{table.concat(parts, ",")}]`
	end
	for key, item in value do
		table.insert(parts, `{quote(tostring(key))}:{encode(item)}`)
	end
	table.sort(parts)
	return "{" .. table.concat(parts, ",") .. "}"
end

return encode

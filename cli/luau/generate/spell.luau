--!strict
-- Values as Luau source. Whatever a string holds, it stays text.
local KEYWORDS: { [string]: boolean } = {}
for word in
	string.gmatch(
		"and break do else elseif end false for function if in local nil not or repeat return then true until while",
		"%l+"
	)
do
	KEYWORDS[word] = true
end

local spell = {}

function spell.value(value: string | number | boolean): string
	if type(value) == "string" then
		local escaped = string.gsub(value, "[%c'\\\128-\255]", function(byte: string): string
			return string.format("\\%03d", string.byte(byte))
		end)
		return if string.find(escaped, '"', 1, true) then `'{escaped}'` else `"{escaped}"`
	elseif type(value) == "number" and math.abs(value) == math.huge then
		return if value > 0 then "math.huge" else "-math.huge"
	end
	return tostring(value)
end

--- As the key of a table's constructor.
function spell.key(key: string | number): string
	local isName = type(key) == "string" and string.match(key, "^[%a_][%w_]*$") ~= nil and not KEYWORDS[key]
	return if isName then key :: string else `[{spell.value(key)}]`
end

function spell.field(record: string, key: string | number): string
	local spelled = spell.key(key)
	return if string.sub(spelled, 1, 1) == "[" then record .. spelled else `{record}.{spelled}`
end

return spell

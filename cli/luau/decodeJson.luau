--!strict
-- Reads what JavaScript's `JSON.stringify` writes, so it expects no spaces and no mistakes. Null becomes nil.

local ESCAPES: { [string]: string } = { b = "\b", f = "\f", n = "\n", r = "\r", t = "\t" }

local function readString(json: string, start: number): (string, number)
	local pieces, at = {}, start + 1
	while true do
		local stop = json:find('["\\]', at) :: number
		table.insert(pieces, json:sub(at, stop - 1))
		if json:sub(stop, stop) == '"' then
			return table.concat(pieces), stop + 1
		end
		local letter = json:sub(stop + 1, stop + 1)
		if letter == "u" then
			table.insert(pieces, utf8.char(tonumber(json:sub(stop + 2, stop + 5), 16) :: number))
			at = stop + 6
		else
			table.insert(pieces, ESCAPES[letter] or letter)
			at = stop + 2
		end
	end
end

local function read(json: string, start: number): (any, number)
	local first = json:sub(start, start)
	if first == '"' then
		return readString(json, start)
	elseif first ~= "[" and first ~= "{" then
		local word = json:match("^[^,%]}]+", start) :: string
		return if word == "true" or word == "false" then word == "true" else tonumber(word), start + #word
	end
	local result, count, at = {}, 0, start + 1
	if json:find("^[%]}]", at) then
		return result, at + 1
	end
	repeat
		count += 1
		local key: any = count
		if first == "{" then
			key, at = readString(json, at)
			at += 1
		end
		result[key], at = read(json, at)
		at += 1
	until json:sub(at - 1, at - 1) ~= ","
	return result, at
end

return function(json: string): any
	return (read(json, 1))
end

-- Buffers as text, two hex digits a byte with spaces between.
local bytes = {}

function bytes.toHex(source)
	local digits = {}
	for at = 0, buffer.len(source) - 1 do
		table.insert(digits, string.format("%02x", buffer.readu8(source, at)))
	end
	return table.concat(digits, " ")
end

function bytes.fromHex(text)
	return buffer.fromstring((string.gsub(text, "(%x%x) ?", function(pair)
		return string.char(tonumber(pair, 16))
	end)))
end

return bytes

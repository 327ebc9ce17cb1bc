-- The yardstick: reads 1 MiB into lists of numbers. The place loads it, so that it is compiled as the library is.
local LIST = 65536
local source = buffer.create(2 ^ 20)

return function()
	local lists = {}
	for start = 0, buffer.len(source) - 1, LIST do
		local list = table.create(LIST)
		for index = 1, LIST do
			list[index] = buffer.readu8(source, start + index - 1)
		end
		table.insert(lists, list)
	end
	return lists
end

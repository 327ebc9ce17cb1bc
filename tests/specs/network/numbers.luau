local numbers = {}

--- 1, 2, ... `last`.
function numbers.upTo(last)
	local list = table.create(last)
	for number = 1, last do
		list[number] = number
	end
	return list
end

--- The numbers that a side hears under these names, in order. A table's number is its `id`.
function numbers.heard(side, ...)
	local list = {}
	for _, name in { ... } do
		side:on(name, function(...)
			local data = select(-1, ...)
			table.insert(list, if type(data) == "table" then data.id else data)
		end)
	end
	return list
end

return numbers

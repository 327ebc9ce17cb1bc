--- A read-only userdata of type `typeName` that has `members` and refuses any other name.
return function(typeName, label, members)
	local object = newproxy(true)
	local metatable = getmetatable(object)
	metatable.__type = typeName
	metatable.__index = setmetatable(members, {
		__index = function(_, key)
			error(`{key} is not a valid member of "{label}"`, 2)
		end,
	})
	function metatable.__newindex(_, key)
		error(`{key} cannot be assigned to`, 2)
	end
	function metatable.__tostring()
		return label
	end
	return object
end

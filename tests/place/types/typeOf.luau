--- Roblox's `typeof`. Luau ignores the `__type` of a `newproxy`, which is what the place's own objects are.
return function(value)
	local name = typeof(value)
	if name == "userdata" then
		local metatable = getmetatable(value)
		return type(metatable) == "table" and metatable.__type or name
	end
	return if name == "vector" then "Vector3" else name
end

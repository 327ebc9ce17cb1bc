--!strict

local typeNames = require("@vm").typeNames

--- A value that is no table, and that `typeof` calls `typeName`.
return function(typeName: string, metamethods: { [string]: any }, members: any): any
	local value = newproxy(true)
	local metatable = getmetatable(value)
	for name, method in metamethods do
		metatable[name] = method
	end
	metatable.__index = members
	typeNames[value] = typeName
	return value
end

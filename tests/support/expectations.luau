local findDifference = require("./findDifference")

local expectations = {}

function expectations.expectSame(actual, expected, label)
	local difference = findDifference(actual, expected, 0)
	if difference then
		error(if label then `{label}: {difference}` else difference, 2)
	end
end

function expectations.expectNear(actual, expected, tolerance)
	local difference = findDifference(actual, expected, tolerance or 1e-6)
	if difference then
		error(difference, 2)
	end
end

function expectations.expectError(callback, plainText)
	assert(type(callback) == "function" and type(plainText) == "string", "expectError takes a function and a text")
	local ok, problem = pcall(callback)
	if ok then
		error(`expected an error with "{plainText}", but none was thrown`, 2)
	elseif not string.find(tostring(problem), plainText, 1, true) then
		error(`expected an error with "{plainText}", got: {problem}`, 2)
	end
	return tostring(problem)
end

return expectations

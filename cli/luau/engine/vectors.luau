--!strict
-- Vector2 and Vector3: their components, length and arithmetic.

local newUserdata = require("./newUserdata")

local function define(typeName: string, axes: { string }): { [string]: any }
	local metamethods = {}

	local function new(...: number?): any
		local members, squares = {}, 0
		for index, axis in axes do
			local component = select(index, ...) or 0
			members[axis] = component
			squares += component * component
		end
		members.Magnitude = math.sqrt(squares)
		return newUserdata(typeName, metamethods, members)
	end

	local function byComponent(operate: (number, number) -> number): (any, any) -> any
		return function(a, b)
			local result = {}
			for index, axis in axes do
				result[index] =
					operate(if type(a) == "number" then a else a[axis], if type(b) == "number" then b else b[axis])
			end
			return new(table.unpack(result))
		end
	end

	metamethods.__add = byComponent(function(a, b)
		return a + b
	end)
	metamethods.__sub = byComponent(function(a, b)
		return a - b
	end)
	metamethods.__mul = byComponent(function(a, b)
		return a * b
	end)
	metamethods.__div = byComponent(function(a, b)
		return a / b
	end)
	function metamethods.__unm(value: any): any
		return 0 - value
	end
	function metamethods.__eq(a: any, b: any): boolean
		return a.X == b.X and a.Y == b.Y and a.Z == b.Z
	end
	function metamethods.__tostring(value: any): string
		return table.concat({ value.X, value.Y, value.Z }, ", ")
	end

	return {
		new = new,
		zero = new(),
		one = new(1, 1, 1),
		xAxis = new(1),
		yAxis = new(0, 1),
		zAxis = if #axes == 3 then new(0, 0, 1) else nil,
	}
end

return { Vector2 = define("Vector2", { "X", "Y" }), Vector3 = define("Vector3", { "X", "Y", "Z" }) }

-- Vector3 as the native `vector`, which is what it is in Roblox. Lune's is a much slower userdata.
-- Lune freezes the metatable of vectors, so these have X, Y, Z and arithmetic, but no Magnitude, Unit or methods.
local roblox = require("@lune/roblox")

local Vector3 = {
	zero = vector.zero,
	one = vector.one,
	xAxis = vector.create(1, 0, 0),
	yAxis = vector.create(0, 1, 0),
	zAxis = vector.create(0, 0, 1),
}

function Vector3.new(x, y, z)
	return vector.create(x or 0, y or 0, z or 0)
end

local CFrame = {}
for name, member in roblox.CFrame do
	CFrame[name] = if type(member) ~= "function"
		then member
		else function(...)
			if type((...)) ~= "vector" then
				return member(...)
			end
			local arguments = { ... }
			for index, value in arguments do
				if type(value) == "vector" then
					arguments[index] = roblox.Vector3.new(value.x, value.y, value.z)
				end
			end
			return member(table.unpack(arguments))
		end
end

return { Vector3 = Vector3, CFrame = CFrame }

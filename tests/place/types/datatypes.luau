-- Roblox's data types, by global name.
local roblox = require("@lune/roblox")

local datatypes = { Enum = require("./Enum"), Random = { new = require("./Random").new }, typeof = require("./typeOf") }

local FROM_LUNE = [[
	Axes BrickColor CFrame Color3 ColorSequence ColorSequenceKeypoint Content Faces Font NumberRange NumberSequence
	NumberSequenceKeypoint PhysicalProperties Ray Rect Region3 Region3int16 UDim UDim2 Vector2 Vector2int16 Vector3
	Vector3int16
]]
for name in string.gmatch(FROM_LUNE, "%w+") do
	datatypes[name] = roblox[name]
end

return datatypes

--!strict
-- Roblox's other datatypes, with the members that a schema reads from a default or a literal.

local CFrame = require("./CFrame")
local newUserdata = require("./newUserdata")

--- Makes values that have these members, and are equal when those are.
local function define(typeName: string, fields: { string }): (...any) -> any
	local metamethods = {}
	function metamethods.__tostring(value: any): string
		local parts = {}
		for _, field in fields do
			for _, part in if type(value[field]) == "table" then value[field] else { value[field] } do
				table.insert(parts, tostring(part))
			end
		end
		return table.concat(parts, ", ")
	end
	function metamethods.__eq(a: any, b: any): boolean
		return tostring(a) == tostring(b)
	end
	return function(...)
		local members = {}
		for index, field in fields do
			members[field] = select(index, ...) or 0
		end
		return newUserdata(typeName, metamethods, members)
	end
end

local color = define("Color3", { "R", "G", "B" })
local udim, udim2 = define("UDim", { "Scale", "Offset" }), define("UDim2", { "X", "Y" })
local range = define("NumberRange", { "Min", "Max" })
local brick = define("BrickColor", { "Number", "Name" })
local colorKeypoint = define("ColorSequenceKeypoint", { "Time", "Value" })
local numberKeypoint = define("NumberSequenceKeypoint", { "Time", "Value", "Envelope" })

local Color3 = { new = color }

function Color3.fromRGB(r: number?, g: number?, b: number?): any
	return color((r or 0) / 255, (g or 0) / 255, (b or 0) / 255)
end

function Color3.fromHex(hex: string): any
	local digits = hex:gsub("^#", "")
	local packed = tonumber(if #digits == 3 then (digits:gsub(".", "%0%0")) else digits, 16)
		or error(`"{hex}" is not a colour in hexadecimal.`, 2)
	return Color3.fromRGB(packed // 65536, packed // 256 % 256, packed % 256)
end

function Color3.fromHSV(hue: number, saturation: number, value: number): any
	local function channel(offset: number): number
		local sector = (offset + hue * 6) % 6
		return value * (1 - saturation * math.clamp(math.min(sector, 4 - sector), 0, 1))
	end
	return color(channel(5), channel(3), channel(1))
end

local UDim2 = {}

function UDim2.new(a: any, b: any, c: number?, d: number?): any
	return if typeof(a) == "UDim" then udim2(a, b) else udim2(udim(a, b), udim(c, d))
end

function UDim2.fromScale(x: number?, y: number?): any
	return udim2(udim(x, 0), udim(y, 0))
end

function UDim2.fromOffset(x: number?, y: number?): any
	return udim2(udim(0, x), udim(0, y))
end

local function sequence(typeName: string, keypoint: (...any) -> any): { new: (any, any) -> any }
	local new = define(typeName, { "Keypoints" })
	return {
		new = function(first, last)
			return new(if type(first) == "table" then first else { keypoint(0, first), keypoint(1, last or first) })
		end,
	}
end

--- There is no palette here, so a BrickColor knows only the number or the name that it was made from.
local function newBrickColor(given: unknown): any
	return if type(given) == "number" then brick(given, "") else brick(0, tostring(given))
end

local BrickColor = { new = newBrickColor }
for name in ("White Gray DarkGray Black Red Yellow Green Blue"):gmatch("%S+") do
	BrickColor[name] = function()
		return newBrickColor(name)
	end
end

return {
	BrickColor = BrickColor,
	CFrame = CFrame,
	Color3 = Color3,
	ColorSequence = sequence("ColorSequence", colorKeypoint),
	ColorSequenceKeypoint = { new = colorKeypoint },
	NumberRange = {
		new = function(min: number, max: number?)
			return range(min, max or min)
		end,
	},
	NumberSequence = sequence("NumberSequence", numberKeypoint),
	NumberSequenceKeypoint = { new = numberKeypoint },
	UDim = { new = udim },
	UDim2 = UDim2,
} :: { [string]: any }

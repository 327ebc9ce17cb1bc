--!strict
-- CFrame: its usual constructors, its components and its products.

local Vector3 = require("./vectors").Vector3
local newUserdata = require("./newUserdata")

local metamethods = {}

--- `parts` are the position, and then the rotation row by row.
local function fromParts(parts: { number }): any
	local function column(index: number, sign: number): any
		return Vector3.new(parts[3 + index], parts[6 + index], parts[9 + index]) * sign
	end
	return newUserdata("CFrame", metamethods, {
		X = parts[1],
		Y = parts[2],
		Z = parts[3],
		Position = Vector3.new(parts[1], parts[2], parts[3]),
		RightVector = column(1, 1),
		UpVector = column(2, 1),
		LookVector = column(3, -1),
		GetComponents = function()
			return table.unpack(parts)
		end,
	})
end

local function cross(a: any, b: any): any
	return Vector3.new(a.Y * b.Z - a.Z * b.Y, a.Z * b.X - a.X * b.Z, a.X * b.Y - a.Y * b.X)
end

local CFrame = {}

function CFrame.fromMatrix(at: any, x: any, y: any, back: any): any
	local z = back or cross(x, y)
	return fromParts({ at.X, at.Y, at.Z, x.X, y.X, z.X, x.Y, y.Y, z.Y, x.Z, y.Z, z.Z })
end

function CFrame.lookAt(at: any, target: any, up: any): any
	local back = (at - target) / (at - target).Magnitude
	local side = cross(up or Vector3.yAxis, back)
	local right = if side.Magnitude > 0 then side / side.Magnitude else Vector3.xAxis
	return CFrame.fromMatrix(at, right, cross(back, right), back)
end

function CFrame.new(...: any): any
	local a, b, c, qx, qy, qz, qw = ...
	if select("#", ...) == 12 then
		return fromParts({ ... })
	elseif typeof(a) == "Vector3" then
		return if b then CFrame.lookAt(a, b) else CFrame.new(a.X, a.Y, a.Z)
	end
	local axis, w = Vector3.new(qx, qy, qz), qw or 1
	local function turn(direction: any): any
		return direction + cross(axis, cross(axis, direction) + direction * w) * (2 / (axis.Magnitude ^ 2 + w * w))
	end
	return CFrame.fromMatrix(Vector3.new(a, b, c), turn(Vector3.xAxis), turn(Vector3.yAxis), turn(Vector3.zAxis))
end

function CFrame.fromAxisAngle(axis: any, angle: number): any
	local part = axis * (math.sin(angle / 2) / axis.Magnitude)
	return CFrame.new(0, 0, 0, part.X, part.Y, part.Z, math.cos(angle / 2))
end

function CFrame.Angles(x: number, y: number, z: number): any
	local about = CFrame.fromAxisAngle
	return about(Vector3.xAxis, x) * about(Vector3.yAxis, y) * about(Vector3.zAxis, z)
end

function CFrame.fromOrientation(x: number, y: number, z: number): any
	return CFrame.Angles(0, y, 0) * CFrame.Angles(x, 0, z)
end

function metamethods.__mul(a: any, b: any): any
	local function turn(direction: any): any
		return a.RightVector * direction.X + a.UpVector * direction.Y - a.LookVector * direction.Z
	end
	if typeof(b) == "Vector3" then
		return a.Position + turn(b)
	end
	return CFrame.fromMatrix(a * b.Position, turn(b.RightVector), turn(b.UpVector), turn(-b.LookVector))
end

function metamethods.__add(a: any, offset: any): any
	return CFrame.new(offset) * a
end

function metamethods.__tostring(value: any): string
	return table.concat({ value:GetComponents() }, ", ")
end

function metamethods.__eq(a: any, b: any): boolean
	return a.Position == b.Position and a.RightVector == b.RightVector and a.UpVector == b.UpVector
end

CFrame.identity = CFrame.new()
CFrame.fromEulerAnglesXYZ = CFrame.Angles
CFrame.fromEulerAnglesYXZ = CFrame.fromOrientation

return CFrame

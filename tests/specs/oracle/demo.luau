-- A schema with a field for each feature of flamework-binary-serializer's demo type, and a value of it.
local support = require("../../support")
local Color3, ColorKeypoint, NumberKeypoint =
	support.Color3, support.ColorSequenceKeypoint, support.NumberSequenceKeypoint

local function unionOf(...)
	local variants = {}
	for _, name in { ... } do
		variants[name] = { value = name }
	end
	return { type = "union", tag = "type", variants = variants }
end

local maybe = { type = "boolean", optional = true }
local packedSchema, packed = { num = "i8", i = maybe }, { num = -35 }
for index, name in { "a", "b", "c", "d", "e", "f", "g", "h" } do
	packedSchema[name], packed[name] = "boolean", index % 3 == 0
end

local schema = {
	optional = maybe,
	f64 = "number",
	f32 = "f32",
	u8 = "u8",
	u16 = "u16",
	u32 = "u32",
	i8 = "i8",
	i16 = "i16",
	i32 = "i32",
	vector = "Vector3",
	cframe = "CFrame",
	color3 = "Color3",
	colorSequence = "ColorSequence",
	numberSequence = "NumberSequence",
	enum = { type = "enum", enum = "KeyCode" },
	boolean = "boolean",
	string = "string",
	array = { type = "array", of = "number" },
	union = unionOf("string", "number", "boolean"),
	unionOfStrings = { type = "literal", values = { "a", "b", "c", "d", "e", "a long name that is never sent" } },
	unionOfPrimitives = { type = "literal", values = { 1, 2, "a", "b", true }, optional = true },
	tuple = { type = "tuple", items = { "string", "number", "boolean" } },
	tupleWithRest = { type = "tuple", items = { "string", "number", "boolean" }, rest = "string" },
	blob = "Instance",
	unknown = { type = "unknown", optional = true },
	map = { type = "map", key = "Instance", value = "boolean" },
	set = { type = "set", of = unionOf("string", "number") },
	packed = packedSchema,
}

local part = support.Instance.new("Part")

local value = {
	f64 = 1234567.891,
	f32 = 1234567.891,
	u8 = 200,
	u16 = 6000,
	u32 = 900000,
	i8 = -100,
	i16 = -6000,
	i32 = -900000,
	vector = support.Vector3.new(4, 2, 0),
	cframe = support.CFrame.new(6, 6, 6) * support.CFrame.Angles(0.3, 0.4, 0.6),
	color3 = Color3.new(0.52, 0.19, 0.66),
	colorSequence = support.ColorSequence.new({
		ColorKeypoint.new(0, Color3.new(1, 0, 0)),
		ColorKeypoint.new(0.5, Color3.new(0, 1, 0)),
		ColorKeypoint.new(1, Color3.new(0, 0, 1)),
	}),
	numberSequence = support.NumberSequence.new({
		NumberKeypoint.new(0, 0.2),
		NumberKeypoint.new(0.5, 1.75),
		NumberKeypoint.new(1, 250),
	}),
	enum = support.Enum.KeyCode.W,
	boolean = true,
	string = "some text",
	array = { 1, 2, 3, 4, 5, 6, 7, 8, 9, 10 },
	union = { type = "string", value = "more text" },
	unionOfStrings = "a long name that is never sent",
	unionOfPrimitives = true,
	tuple = { "first", 15, true },
	tupleWithRest = { "first", 25, false, "and", "the", "rest" },
	blob = part,
	unknown = { "anything" },
	map = { [part] = true },
	set = { [{ type = "string", value = "one" }] = true, [{ type = "number", value = 2 }] = true },
	packed = packed,
}

return { schema = schema, value = value }

local support = require("../../support")
local createCodec, expectSame, expectError = support.Keywire.createCodec, support.expectSame, support.expectError

local function roundTrip(schema, value)
	local codec = createCodec(schema)
	local packed = codec:serialize(value)
	return codec:deserialize(packed.buffer, packed.blobs).value
end

local WRONG = {
	{ "u8", 256, -1, 1.9, 0 / 0, "12", true, {} },
	{ "i32", 2 ^ 31, -2 ^ 31 - 1, math.huge },
	{ "integer", 2 ^ 53, 0.5, "1" },
	{ "f16", 65505, 0 / 0, "1" },
	{ "f32", 1e39, 0 / 0, "1" },
	{ "number", math.huge, -math.huge, 0 / 0 },
	{ { type = "f32", finite = false }, 1e39, "1" },
	{ { type = "u8", min = 10, max = 20, step = 5 }, 9, 21, 12.5 },
	{ "boolean", 0, "true" },
	{ { type = "string", min = 1, max = 3 }, "", "four", 12, "\xff" },
	{ "Vector2", support.Vector3.new(), support.Vector2.new(math.huge, 0) },
	{ "Vector3", { X = 1, Y = 2, Z = 3 }, support.Vector3.new(0, 0 / 0, 0) },
	{ { X = "f32" }, support.Vector3.new(), "text" },
	{ { type = "array", of = "u8", max = 2 }, { 1, 2, 3 }, { 1, extra = 2 }, { [0] = 1 }, "ab" },
}

return function()
	describe("serialize", function()
		it("refuses a wrong value with its path: alone, in a list and in a list of records", function()
			for _, case in WRONG do
				local schema = case[1]
				for index = 2, #case do
					local wrong = case[index]
					expectError(function()
						roundTrip({ field = schema }, { field = wrong })
					end, "[Keywire] field: ")
					expectError(function()
						roundTrip({ type = "array", of = schema }, { wrong })
					end, "[Keywire] [1]: ")
					expectError(function()
						roundTrip(
							{ items = { type = "array", of = { field = schema } } },
							{ items = { { field = wrong } } }
						)
					end, "[Keywire] items[1].field: ")
				end
			end
		end)

		it("refuses a hole, or a value that is not a boolean, anywhere among booleans", function()
			for index = 1, 20 do
				for _, wrong in { {}, { 1 } } do
					local flags = table.create(21, true)
					flags[index] = wrong[1]
					expectError(function()
						roundTrip({ type = "array", of = "boolean" }, flags)
					end, `[{index}]: expected true or false`)
				end
			end
		end)

		it("refuses invalid UTF-8 anywhere in a list, and a character split between two strings", function()
			local schema = { type = "array", of = "string" }
			for index = 1, 150 do
				local texts = table.create(150, "ab")
				texts[index] = "a\xff"
				expectError(function()
					roundTrip(schema, texts)
				end, `[{index}]: is not valid UTF-8 at byte 2.`)
			end
			expectError(function()
				roundTrip(schema, { "\xc3", "\xa9" .. string.rep("a", 168) })
			end, "[1]: is not valid UTF-8")
		end)

		it("takes NaN, infinities and raw bytes when the schema opts in", function()
			for _, name in { "f16", "f32", "f64" } do
				local odd = { 0 / 0, math.huge, -math.huge }
				expectSame(roundTrip({ type = "array", of = { type = name, finite = false } }, odd), odd)
			end
			expectSame(roundTrip({ type = "string", utf8 = false }, "\xff\0"), "\xff\0")
		end)

		it("leaves out fields that the struct does not name", function()
			expectSame(roundTrip({ a = "u8" }, { a = 1, secret = 2 }), { a = 1 })
		end)

		it("holds a length to 65,535 unless the schema raises it", function()
			local text = string.rep("a", 300000)
			expectError(function()
				roundTrip("string", text)
			end, "300000 bytes is over the limit of 65535.")
			assert(roundTrip({ type = "string", max = 1e6 }, text) == text, "the text changed")
		end)

		it("is unharmed by a refusal", function()
			local codec = createCodec({ a = "boolean", b = "u8" })
			expectError(function()
				codec:serialize({ a = true, b = 300 })
			end, "b: expected a whole number from 0 to 255, got 300.")
			expectSame(codec:serialize({ a = false, b = 3 }).buffer, buffer.fromstring("\0\3"))
		end)

		it("can be called in the middle of another serialize", function()
			local codec = createCodec({ a = "boolean", b = "u8", c = "boolean" })
			local value = setmetatable({ a = true, c = true }, {
				__index = function()
					return codec:deserialize(codec:serialize({ a = false, b = 7, c = false }).buffer).value.b
				end,
			})
			expectSame(codec:deserialize(codec:serialize(value).buffer).value, { a = true, b = 7, c = true })
		end)

		it("goes through a list by index, whatever its metatable says", function()
			local rows = setmetatable({ { a = 1 }, { a = 2 } }, {
				__iter = function()
					return next, {}
				end,
			})
			expectSame(roundTrip({ type = "array", of = { a = "u8" } }, rows), { { a = 1 }, { a = 2 } })
		end)

		it("says so when it is called with a dot", function()
			expectError(function()
				createCodec("u8").serialize(1)
			end, "call it with a colon")
		end)
	end)
end

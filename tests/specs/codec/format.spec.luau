local bytes = require("./bytes")
local support = require("../../support")
local createCodec, expectSame = support.Keywire.createCodec, support.expectSame

local maybeByte = { type = "u8", optional = true }

local function arrayOf(item)
	return { type = "array", of = item }
end

-- Users store these bytes: a change here is a new version of the format.
local GOLDEN = {
	{ "u8", "u8", 255, "ff" },
	{ "u16", "u16", 0x1234, "34 12" },
	{ "u32", "u32", 2 ^ 32 - 2, "fe ff ff ff" },
	{ "i8", "i8", -128, "80" },
	{ "i16", "i16", -2, "fe ff" },
	{ "i32", "i32", -2 ^ 31, "00 00 00 80" },
	{ "f16", "f16", -1.5, "00 be" },
	{ "the greatest f16", "f16", 65504, "ff 7b" },
	{ "the least f16", "f16", 2 ^ -24, "01 00" },
	{ "f32", "f32", 1.5, "00 00 c0 3f" },
	{ "number", "number", 1.5, "00 00 00 00 00 00 f8 3f" },
	{ "a short integer", "integer", -63, "7f" },
	{ "a longer integer", "integer", 64, "80 01" },
	{ "the least integer", "integer", 1 - 2 ^ 53, "ff ff ff ff ff ff ff 1f" },
	{ "a step", { type = "f32", min = -1, max = 1, step = 0.1 }, 0.3, "0d" },
	{ "a short last step", { type = "u32", min = 0, max = 1001, step = 2 }, 1001, "f5 01" },
	{ "a string", "string", "hé", "03 68 c3 a9" },
	{ "a long string", "string", string.rep("a", 300), "ac 02" .. string.rep(" 61", 300) },
	{ "a Vector2", "Vector2", support.Vector2.new(1, -2), "00 00 80 3f 00 00 00 c0" },
	{ "a Vector3", "Vector3", support.Vector3.new(1, -2, 0), "00 00 80 3f 00 00 00 c0 00 00 00 00" },
	{ "fields in name order", { b = "u8", a = "u8", Z = "u8" }, { Z = 1, a = 2, b = 3 }, "01 02 03" },
	{
		"three booleans and an absent optional",
		{ a = "boolean", b = "boolean", c = { d = "boolean" }, e = maybeByte },
		{ a = true, b = false, c = { d = true } },
		"05",
	},
	{ "flags around a number", { a = "boolean", b = "u8", c = "boolean" }, { a = false, b = 9, c = true }, "02 09" },
	{ "65 booleans", arrayOf("boolean"), table.create(65, true), "41" .. string.rep(" ff", 8) .. " 01" },
	{ "columns", arrayOf({ x = "u8", y = "u8" }), { { x = 1, y = 2 }, { x = 3, y = 4 } }, "02 01 03 02 04" },
	{ "a list with a hole", arrayOf(maybeByte), { [1] = 1, [3] = 3 }, "03 05 01 03" },
	{ "nested lists", arrayOf(arrayOf("u8")), { { 1, 2 }, {}, { 3 } }, "03 02 01 02 00 01 03" },
	{ "items of no width", arrayOf({}), { {}, {} }, "02 00" },
}

return function()
	describe("version 1 of the wire format", function()
		for _, case in GOLDEN do
			local name, schema, value, hex = table.unpack(case)
			it(`holds {name} still`, function()
				local codec = createCodec(schema)
				expectSame(bytes.toHex(codec:serialize(value).buffer), hex)
				expectSame(codec:deserialize(bytes.fromHex(hex)), { ok = true, value = value })
			end)
		end

		it("takes 601 bytes for 100 records of six u8, and 127 for 1,000 booleans", function()
			local entities = createCodec(arrayOf({ a = "u8", b = "u8", c = "u8", d = "u8", e = "u8", f = "u8" }))
			local entity = { a = 1, b = 2, c = 3, d = 4, e = 5, f = 6 }
			expectSame(buffer.len(entities:serialize(table.create(100, entity)).buffer), 601)
			expectSame(buffer.len(createCodec(arrayOf("boolean")):serialize(table.create(1000, true)).buffer), 127)
		end)

		it("gives every finite f16 back as the same bytes, and rounds ties to even", function()
			local codec, source = createCodec("f16"), buffer.create(2)
			for bits = 0, 0xffff do
				buffer.writeu16(source, 0, bits)
				local result = codec:deserialize(source)
				assert(result.ok == (bits % 0x8000 < 0x7c00), bits)
				assert(not result.ok or buffer.readu16(codec:serialize(result.value).buffer, 0) == bits, bits)
			end
			expectSame(codec:deserialize(codec:serialize(2049).buffer).value, 2048)
			expectSame(codec:deserialize(codec:serialize(2051).buffer).value, 2052)
		end)

		it("reads a float that was rounded past its bound as the bound", function()
			local codec = createCodec({ type = "f32", min = 0, max = 0.1 })
			expectSame(codec:deserialize(codec:serialize(0.1).buffer).value, 0.1)
		end)

		it("has a signature that changes with the layout and not with the bounds", function()
			local signature = createCodec({ a = "number" }).signature
			expectSame(
				createCodec({ type = "struct", fields = { a = { type = "f64", max = 1 } } }).signature,
				signature
			)
			for _, other in { { b = "f64" }, { a = "f32" }, { a = { type = "f64", optional = true } } } do
				assert(createCodec(other).signature ~= signature, "the signature did not change")
			end
		end)
	end)
end

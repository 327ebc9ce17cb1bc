local bytes = require("./bytes")
local fixtures = require("../../fixtures/wire-v1")
local support = require("../../support")
local typeNames = require("../../support/schemas/typeNames")
local createCodec, expectSame = support.Keywire.createCodec, support.expectSame

local function arrayOf(item)
	return { type = "array", of = item }
end

return function()
	describe("version 1 of the wire format", function()
		for _, fixture in fixtures do
			local name, schema, value, hex, blobs = table.unpack(fixture, 1, 5)
			it(`holds {name} still`, function()
				local codec = createCodec(schema)
				local packed = codec:serialize(value)
				expectSame(bytes.toHex(packed.buffer), hex)
				expectSame(packed.blobs, blobs or {})
				local compare = if schema == "CFrame" then support.expectNear else expectSame
				compare(codec:deserialize(bytes.fromHex(hex), blobs), { ok = true, value = value })
			end)
		end

		it("has a fixture for every type", function()
			local covered = {}
			for _, fixture in fixtures do
				local schema = fixture[2]
				covered[if type(schema) == "string" then schema else schema.type or "struct"] = true
			end
			for _, name in typeNames do
				assert(covered[name], `tests/fixtures/wire-v1.luau has no "{name}"`)
			end
		end)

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

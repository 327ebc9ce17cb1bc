local bytes = require("./bytes")
local support = require("../../support")
local createCodec, expectSame, expectError = support.Keywire.createCodec, support.expectSame, support.expectError

local function expectBytes(codec, value, hex)
	local packed = codec:serialize(value)
	expectSame(bytes.toHex(packed.buffer), hex)
	expectSame(codec:deserialize(packed.buffer), { ok = true, value = value })
	expectSame(codec:parse(value), { ok = true, value = value })
end

local function refusal(schema, hex)
	local problem = createCodec(schema):deserialize(bytes.fromHex(hex)).errors[1]
	return `{problem.path}: {problem.message}`
end

local function expectMistake(schema, text)
	expectError(function()
		createCodec(schema)
	end, text)
end

local scores = { type = "map", key = "string", value = { type = "u8", max = 9 } }
local shot = { type = "union", tag = "type", variants = { Hit = { damage = "u8" }, Miss = {}, Block = {} } }

return function()
	describe("a map", function()
		it("sends its keys in order, whatever it sent before", function()
			local codec = createCodec(scores)
			expectBytes(codec, { b = 2, a = 1 }, "02 01 61 01 62 01 02")
			expectBytes(codec, { a = 3, b = 4 }, "02 01 61 01 62 03 04")
			expectBytes(codec, { c = 5, a = 6 }, "02 01 61 01 63 06 05")
			local inheriting = setmetatable({ a = 1, b = 2 }, { __index = { c = 3 } })
			expectSame(bytes.toHex(codec:serialize(inheriting).buffer), "02 01 61 01 62 01 02")
		end)

		it("keeps nothing of one large map in the next", function()
			local codec, random = createCodec({ type = "map", key = "i16", value = "u8" }), support.random(4)
			for round = 1, 40 do
				local value = {}
				for _ = 1, 40 do
					value[random:integer(-round * 10, round * 10)] = round
				end
				expectSame(codec:deserialize(codec:serialize(value).buffer).value, value)
			end
		end)

		it("checks as closely when its keys come again and again", function()
			local codec, value = createCodec({ type = "map", key = "u8", value = { type = "u8", max = 9 } }), {}
			local results = {}
			for round = 1, 4 do
				for key = 1, 20 do
					value[key] = round
				end
				results[round] = codec:deserialize(codec:serialize(value).buffer).value
			end
			for round, result in results do
				expectSame(result, table.create(20, round))
			end
			local twice, tooGreat = codec:serialize(value).buffer, codec:serialize(value).buffer
			buffer.writeu8(twice, 20, 1)
			buffer.writeu8(tooGreat, 40, 10)
			for _ = 1, 3 do
				expectSame(codec:deserialize(tooGreat).errors[1].path, "[20]")
			end
			for _ = 1, 3 do
				expectSame(codec:deserialize(twice).errors[1].message, "the key 1 comes twice.")
			end
		end)

		it("refuses a key that comes twice, and a count that the bytes cannot fill", function()
			expectSame(refusal(scores, "02 01 61 01 61 01 02"), ': the key "a" comes twice.')
			expectSame(refusal({ type = "set", of = "u8" }, "02 07 07"), ": the key 7 comes twice.")
			expectSame(refusal(scores, "ff ff 03"), ": the bytes end too soon for 65535 keys.")
		end)

		it("says whether a key or its value is wrong", function()
			expectSame(refusal(scores, "01 01 61 0a"), "a: expected a whole number from 0 to 9, got 10.")
			expectError(function()
				createCodec({ type = "record", value = "u8" }):serialize({ 1 })
			end, "[1]: as a key, expected a string, got 1.")
		end)

		it("takes no key that rounds or is a list", function()
			expectMistake({ type = "map", key = "f32", value = "u8" }, "schema.key: cannot be a key.")
			expectMistake({ type = "set", of = { type = "array", of = "u8" } }, "schema.of: cannot be a key.")
		end)
	end)

	describe("a set", function()
		it("sends only its members, which must map to true", function()
			local codec = createCodec({ type = "set", of = { type = "anyOf", of = { "u8", "string" } } })
			expectBytes(codec, { a = true, [9] = true, [3] = true }, "03 04 03 09 01 61")
			expectSame(codec:validate({ a = false })[1].message, "expected true, got false.")
		end)
	end)

	describe("a tuple", function()
		local items = { "u8", { type = "u8", optional = true }, "u8" }

		it("shifts nothing around a missing middle", function()
			expectBytes(createCodec({ type = "tuple", items = items }), { 1, nil, 3 }, "01 00 03")
			local withRest = createCodec({ type = "tuple", items = items, rest = "u8" })
			expectBytes(withRest, { 1, nil, 3, 4, 5 }, "01 00 03 02 04 05")
		end)

		it("refuses an item too many", function()
			expectError(function()
				createCodec({ type = "tuple", items = items }):serialize({ 1, 2, 3, 4 })
			end, "has 4 items, and the tuple ends at 3.")
		end)
	end)

	describe("a union", function()
		it("packs its tag into flags", function()
			local value = { { type = "Miss" }, { type = "Hit", damage = 7 }, { type = "Block" } }
			expectBytes(createCodec({ type = "array", of = shot }), value, "03 06 07")
		end)

		it("takes number and boolean tags from a list", function()
			local variants = { { value = 5, fields = { id = "u8" } }, { value = false, fields = {} } }
			local codec = createCodec({ type = "union", tag = "code", variants = variants })
			expectBytes(codec, { code = false }, "00")
			expectBytes(codec, { code = 5, id = 2 }, "01 02")
		end)

		it("refuses a tag that it does not declare, sent or received", function()
			expectError(function()
				createCodec(shot):serialize({ type = "Mis" })
			end, 'type: unknown tag "Mis". Did you mean "Miss"?')
			expectSame(refusal(shot, "03"), ": choice 4 is past the last, which is 3.")
		end)
	end)

	describe("choices", function()
		it("anyOf sends the first member that fits, and explains by the closest", function()
			local codec = createCodec({ type = "anyOf", of = { "u8", "u16", { id = "u8" } } })
			expectBytes(codec, 7, "00 07")
			expectBytes(codec, 256, "01 00 01")
			expectBytes(codec, { id = 1 }, "02 01")
			expectSame(codec:validate({ id = -1 })[1].path, "id")
			expectSame(codec:validate("x")[1].message, '"x" fits none of the choices.')
		end)

		it("oneOf refuses what fits two members, in both directions", function()
			local schema = { type = "oneOf", of = { "u8", "i8" } }
			expectBytes(createCodec(schema), -1, "01 ff")
			expectSame(refusal(schema, "00 05"), ": fits choices 1 and 2, and must fit exactly one.")
			expectError(function()
				createCodec(schema):serialize(5)
			end, "fits choices 1 and 2")
		end)

		it("allOf joins structs and applies every member's checks", function()
			local schema = { type = "allOf", of = { { b = "u8" }, { a = "u8", b = { type = "u8", max = 5 } } } }
			expectBytes(createCodec(schema), { a = 1, b = 2 }, "01 02")
			expectSame(refusal(schema, "01 06"), "b: expected a whole number from 0 to 5, got 6.")
			expectSame(createCodec(schema):parse({ a = 1, b = 2, other = 3 }).errors[1].path, "other")
		end)

		it("allOf takes no members whose fields it could not send", function()
			local lists = { { type = "array", of = { a = "u8" } }, { type = "array", of = { b = "u8" } } }
			expectMistake({ type = "allOf", of = lists }, "schema.of: only the first member is sent")
		end)
	end)
end

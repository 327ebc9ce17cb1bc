local bytes = require("./bytes")
local support = require("../../support")
local createCodec, expectSame = support.Keywire.createCodec, support.expectSame

local function refusal(schema, hex, blobs)
	local result = createCodec(schema):deserialize(bytes.fromHex(hex), blobs)
	expectSame(result.ok, false)
	return `{result.errors[1].path}: {result.errors[1].message}`
end

return function()
	describe("deserialize", function()
		it("gives the path and the value of what the schema does not allow", function()
			local item = { id = "u8", stats = { level = { type = "u8", max = 10, optional = true } } }
			local result = createCodec({ items = { type = "array", of = item } }):deserialize(
				bytes.fromHex("03 01 02 03 05 0a 0b")
			)
			expectSame(result.errors, {
				{
					path = "items[3].stats.level",
					message = "expected a whole number from 0 to 10, got 11.",
					value = 11,
				},
			})
		end)

		it("refuses NaN and invalid UTF-8", function()
			expectSame(refusal({ x = "f32" }, "00 00 80 7f"), "x: expected a finite f32, got inf.")
			expectSame(refusal("number", "00 00 00 00 00 00 f8 7f"), ": expected a finite number, got nan.")
			expectSame(
				refusal({ type = "array", of = "string" }, "02 01 61 01 ff"),
				"[2]: is not valid UTF-8 at byte 1."
			)
		end)

		it("refuses a count that is over the limit, or that the bytes cannot fill", function()
			expectSame(
				refusal({ type = "array", of = "u8" }, "80 e1 eb 17"),
				': 50000000 items is over the limit of 65535. Shorten it, or raise "max" in the schema.'
			)
			expectSame(
				refusal({ type = "array", of = "u8", max = 1e8 }, "80 e1 eb 17"),
				": the bytes end too soon for 50000000 items."
			)
			expectSame(
				refusal({ type = "array", of = {}, max = 1e6 }, "a0 8d 06"),
				": the bytes end too soon for 100000 items."
			)
		end)

		it("refuses anything left over", function()
			expectSame(refusal("u8", "01 02"), ": 1 byte is left over after the value.")
			expectSame(refusal("u8", "01", { 1, 2 }), ": 2 blobs are left over after the value.")
			expectSame(refusal("boolean", "03"), ": an unused flag is set.")
		end)

		it("refuses a list that nil items leave too short", function()
			local schema = { type = "array", of = { type = "u8", optional = true }, min = 1 }
			expectSame(refusal(schema, "01 00"), ": has fewer than 1 items, as the last are nil.")
		end)

		it("refuses a second spelling of a number", function()
			expectSame(refusal("string", "80 00"), ": a number takes more bytes than it needs.")
			expectSame(refusal("integer", "82 00"), ": a number takes more bytes than it needs.")
			expectSame(refusal("integer", "01"), ": zero has a sign.")
		end)

		it("decodes a valid packet after a truncated one", function()
			local codec = createCodec({ a = "boolean", b = "u16" })
			expectSame(codec:deserialize(bytes.fromHex("01 05")).errors, {
				{ path = "b", message = "the bytes end too soon." },
			})
			expectSame(codec:deserialize(bytes.fromHex("00 05 00")).value, { a = false, b = 5 })
		end)

		it("answers with an error when it is not given a buffer and a list", function()
			expectSame(createCodec("u8"):deserialize("\1").errors[1].message, 'expected a buffer, got "\\x01".')
			expectSame(refusal("u8", "01", 5), ": expected a list of blobs, got 5.")
		end)
	end)
end

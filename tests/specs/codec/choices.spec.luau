local support = require("../../support")
local trips = require("./trips")
local Enum, expectSame, createCodec = support.Enum, support.expectSame, support.Keywire.createCodec

local function literal(values)
	return { type = "literal", values = values }
end

return function()
	it("never picks a struct that would lose some of a choice's value", function()
		local loose = { x = { type = "u8", optional = true } }
		trips.expectExact({ type = "anyOf", of = { loose, { type = "array", of = "u8" } } }, { 1, 2, 3 })
		for _, kind in { "anyOf", "oneOf" } do
			local schema = { type = kind, of = { { id = "u8" }, { id = "u8", name = "string" } } }
			trips.expectExact(schema, { id = 1, name = "a" })
		end
	end)

	describe("a literal", function()
		it("gives mixed values the same bytes in whatever order they are listed", function()
			local one, other = literal({ "1", 1, true, -2.5, false }), literal({ false, -2.5, "1", true, 1 })
			for place, value in { false, true, -2.5, 1, "1" } do
				trips.expectExact(one, value, `0{place - 1}`)
				trips.expectExact(other, value, `0{place - 1}`)
			end
			expectSame(createCodec(one).signature, createCodec(other).signature)
			expect(createCodec(literal({ 1 })).signature).never.to.equal(createCodec(literal({ "1" })).signature)
		end)

		it("shares one byte with three booleans and an absent optional, and is free when alone", function()
			local team, extra = literal({ "N", "E", "S", "W" }), { type = "u8", optional = true }
			local schema = { a = "boolean", b = "boolean", c = "boolean", d = team, e = extra }
			trips.expectExact(schema, { a = true, b = false, c = true, d = "W" }, "1d")
			trips.expectExact(literal({ "only" }), "only", "")
		end)

		it("runs across flag bytes", function()
			local values = {}
			for number = 1, 300 do
				values[number] = number
			end
			local back, hex = trips.send({ type = "array", of = literal(values) }, values)
			expectSame(back, values)
			expectSame((#hex + 1) / 3, 2 + math.ceil(300 * 9 / 8))
		end)

		it("refuses what it does not list, sent or received", function()
			local team = literal({ "Red", "Blue", "Green" })
			trips.expectUnsendable(team, "red", 'Did you mean "Red"?')
			trips.expectUnsendable(team, nil, "got nil")
			trips.expectUnsendable(team, 0 / 0, "expected one of")
			trips.expectUnreadable({ team = team }, "03", "team: the bytes name value 4")
		end)

		it("names a mistake in its list", function()
			trips.expectUnsendable(literal({}), 1, "schema.values: needs at least one")
			trips.expectUnsendable(literal({ true, true }), 1, "lists true twice")
			trips.expectUnsendable(literal({ 1, {} }), 1, "schema.values[2]")
		end)
	end)

	describe("an enum", function()
		local KEY = { type = "enum", enum = "KeyCode" }

		it("sends every KeyCode by value, past the 256th too", function()
			local keys = Enum.KeyCode:GetEnumItems()
			expect(#keys > 256).to.equal(true)
			trips.expectExact({ type = "array", of = KEY }, keys)
			trips.expectExact(KEY, Enum.KeyCode.Space, "20")
		end)

		it("refuses another enum's item, and a misspelt schema", function()
			trips.expectUnsendable(KEY, Enum.Material.Wood, "expected an item of Enum.KeyCode")
			trips.expectUnsendable(KEY, 32, "got 32")
			trips.expectUnsendable({ type = "enum", enum = "Keycode" }, nil, 'Did you mean "KeyCode"?')
			trips.expectUnsendable({ type = "enum", enum = "KeyCode", fallback = "Spcae" }, nil, "schema.fallback")
		end)

		it("reports a value that this engine lacks, or reads the fallback", function()
			trips.expectUnreadable(KEY, "ff 7f", "no item with the value 16383")
			local codec = createCodec({ type = "enum", enum = "KeyCode", fallback = "Space" })
			expectSame(codec:deserialize(buffer.fromstring("\xff\x7f")).value, Enum.KeyCode.Space)
		end)
	end)
end

local support = require("../../support")
local expectSame = support.expectSame

return function()
	it("gives up on lists that are nearly all holes", function()
		local sparse = {}
		for index = 1, 200 do
			sparse[index] = { [65535] = 1 }
		end
		local errors =
			support.Keywire.createCodec({ type = "array", of = { type = "array", of = "u8" } }):validate(sparse)
		assert(#errors < 3000 and string.find(errors[#errors].message, "holes", 1, true), `{#errors} errors`)
	end)

	local codec = support.Keywire.createCodec({
		coins = "u8",
		items = { type = "array", max = 3, of = { name = { type = "string", min = 2 } } },
	})

	describe("validate", function()
		it("lists every problem, with its path and value", function()
			expectSame(codec:validate({ coins = "5", items = { { name = "ok" }, {}, { name = "x" } } }), {
				{ path = "coins", message = 'expected a whole number from 0 to 255, got "5".', value = "5" },
				{ path = "items[2].name", message = "expected a string, got nil." },
				{ path = "items[3].name", message = "1 byte is under the minimum of 2.", value = "x" },
			})
		end)

		it("does not look inside a list that is too long", function()
			expectSame(#codec:validate({ coins = 1, items = table.create(100000, false) }), 1)
		end)

		it("lets a key that the struct does not name pass, as serialize does", function()
			expectSame(codec:validate({ coins = 1, items = {}, extra = true }), {})
		end)
	end)

	describe("parse", function()
		it("returns a copy and leaves its input alone", function()
			local plain = table.freeze({ coins = 1, items = table.freeze({ table.freeze({ name = "axe" }) }) })
			local result = codec:parse(plain)
			expectSame(result, { ok = true, value = plain })
			assert(result.value.items[1] ~= plain.items[1], "the item was not copied")
		end)

		it("refuses an unknown key, and names the nearest", function()
			expectSame(codec:parse({ coins = 1, items = { { name = "axe", nmae = 2 } } }), {
				ok = false,
				errors = { { path = "items[1].nmae", message = 'unknown key "nmae". Did you mean "name"?', value = 2 } },
			})
		end)
	end)
end

local support = require("../../support")
local createCodec = support.Keywire.createCodec

return function()
	describe("a table of fields", function()
		it("does not take an option for a field", function()
			for key, value in { optional = true, default = {}, definitions = { Name = "string" } } do
				support.expectError(function()
					createCodec({ level = "u8", [key] = value })
				end, `schema.{key}: is an option, in a table of fields. Write \{ type = "struct"`)
			end
		end)

		it("can still have a field of that name", function()
			support.expectSame(createCodec({ default = "u8" }):parse({ default = 3 }).value, { default = 3 })
		end)
	end)
end

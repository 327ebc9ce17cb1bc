local support = require("../../support")
local expectSame, expectError = support.expectSame, support.expectError

return function()
	describe("a player's record", function()
		it("is parsed, sent and received by one table", function()
			local codec = support.Keywire.createCodec({
				name = { type = "string", min = 3, max = 20, transform = { "trim", "lowercase" } },
				coins = { type = "u32", max = 50000, coerce = true },
				team = { type = "literal", values = { "Red", "Blue" } },
				path = { type = "array", of = "Vector3", max = 64 },
				banned = { type = "boolean", optional = true, default = false },
			})
			local path = { support.Vector3.new(1, 2, 3) }
			local expected =
				{ ok = true, value = { name = "ada", coins = 50, team = "Red", path = path, banned = false } }
			expectSame(codec:parse({ name = " Ada ", coins = "50", team = "Red", path = path }), expected)
			local packed = codec:serialize({ name = " Ada ", coins = 50, team = "Red", path = path })
			expectSame(codec:deserialize(packed.buffer, packed.blobs), expected)
		end)

		it("keeps its checks when every field is a plain number", function()
			local bare = support.Keywire.createCodec({ level = "u8", rank = "u8" })
			local function isPositive(level)
				return level > 0
			end
			local codec = support.Keywire.createCodec({ level = { type = "u8", check = isPositive }, rank = "u8" })
			expectSame(codec:deserialize(bare:serialize({ level = 0, rank = 1 }).buffer).errors[1].path, "level")
			expectError(function()
				codec:serialize({ level = 0, rank = 1 })
			end, 'level: 0 does not pass its "check".')
		end)
	end)
end

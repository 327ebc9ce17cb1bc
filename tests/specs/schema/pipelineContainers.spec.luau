local support = require("../../support")
local expectSame, expectError = support.expectSame, support.expectError
local createCodec = support.Keywire.createCodec

local function pass() end

return function()
	describe("steps inside containers", function()
		it("refuse two keys that a transform makes one", function()
			local codec = createCodec({ type = "set", of = { type = "string", transform = "lowercase" } })
			local sender = createCodec({ type = "set", of = "string" })
			expectSame(codec:deserialize(sender:serialize({ A = true }).buffer).value, { a = true })
			expectSame(codec:deserialize(sender:serialize({ A = true, a = true }).buffer).ok, false)
		end)

		it("fill a default that is a reference", function()
			local codec = createCodec({
				type = "ref",
				name = "Tree",
				definitions = {
					Tree = { children = { type = "ref", name = "Trees", optional = true, default = {} } },
					Trees = { type = "array", of = { type = "ref", name = "Tree" }, check = pass },
				},
			})
			local packed = codec:serialize({ children = { {} } })
			expectSame(codec:deserialize(packed.buffer).value, { children = { { children = {} } } })
		end)

		it("do not hide a definition that is only itself", function()
			expectError(function()
				createCodec({
					type = "ref",
					name = "A",
					definitions = { A = { type = "ref", name = "A", check = pass } },
				})
			end, "definitions.A")
		end)

		it("may not sit in a member of allOf that a receiver would not run", function()
			local named = { name = { type = "string", transform = "trim" } }
			expectError(function()
				createCodec({ type = "allOf", of = { { name = "string" }, named } })
			end, "only the first member may")
			local codec = createCodec({ type = "allOf", of = { { id = "u8" }, named } })
			expectSame(codec:deserialize(codec:serialize({ id = 1, name = " a" }).buffer).value.name, "a")
		end)

		it("show a predicate the nil that a sender put in place of its value", function()
			local packed = createCodec("unknown"):serialize(nil)
			local function isGiven(value)
				return value ~= nil
			end
			expectSame(createCodec({ type = "unknown", check = isGiven }):deserialize(packed.buffer).ok, false)
			expectSame(createCodec({ type = "unknown", check = pass, default = 5 }):deserialize(packed.buffer).value, 5)
		end)

		it("freeze a copy of a cyclic table of unknown shape", function()
			local given = {}
			given.self = given
			local value = createCodec({ type = "unknown", freeze = true }):parse(given).value
			expectSame({ table.isfrozen(value), value.self == value, table.isfrozen(given) }, { true, true, false })
		end)
	end)
end

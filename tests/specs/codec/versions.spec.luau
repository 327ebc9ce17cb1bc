local bytes = require("./bytes")
local stamps = require("../../fixtures/stamp-v1")
local support = require("../../support")
local wire = require("../../fixtures/wire-v1")
local Keywire, expectSame = support.Keywire, support.expectSame
local create = Keywire.createVersionedCodec

local FIRST = { schema = { coins = "u8" } }
local SECOND = {
	schema = { gold = "u16", music = { type = "boolean", default = true } },
	upgrade = function(old)
		return { gold = old.coins }
	end,
}
-- The same layout with another meaning.
local THIRD = {
	schema = SECOND.schema,
	upgrade = function(old)
		return { gold = old.gold * 10, music = old.music }
	end,
}

local function store(versions, value)
	return create(versions):serialize(value).buffer
end

local function expectRefused(result, text)
	expectSame(result.ok, false)
	assert(string.find(result.errors[1].message, text, 1, true), result.errors[1].message)
end

return function()
	describe("a versioned codec", function()
		local codec = create({ FIRST, SECOND, THIRD })

		it("reads each listed version, upgrading in turn", function()
			local expected = { ok = true, value = { gold = 70, music = true } }
			expectSame(codec:deserialize(store({ FIRST }, { coins = 7 })), expected)
			expectSame(codec:deserialize(store({ FIRST, SECOND }, { gold = 7 })), expected)
			expectSame(codec:deserialize(codec:serialize({ gold = 70 }).buffer), expected)
		end)

		it("refuses the bytes of a schema that is not listed", function()
			expectRefused(codec:deserialize(store({ { schema = { gems = "u8" } } }, { gems = 7 })), "than version 1")
			local before = store({ { schema = { type = "literal", values = { "b", "c", "d" } } } }, "b")
			local edited = create({ { schema = { type = "literal", values = { "a", "b", "c", "d" } } } })
			expectRefused(edited:deserialize(before), "than version 1")
			expectRefused(create({ FIRST }):deserialize(codec:serialize({ gold = 1 }).buffer), "last listed is 1")
			expectRefused(codec:deserialize(bytes.fromHex("07")), "no stamp")
			expectRefused(codec:deserialize("text"), "a buffer")
		end)

		it("refuses every cut of its bytes, and every change to the stamp", function()
			local whole = buffer.tostring(codec:serialize({ gold = 1 }).buffer)
			for length = 0, #whole - 1 do
				expectSame(codec:deserialize(buffer.fromstring(string.sub(whole, 1, length))).ok, false)
			end
			for bit = 0, 47 do
				local changed = buffer.fromstring(whole)
				buffer.writeu8(changed, bit // 8, bit32.bxor(buffer.readu8(changed, bit // 8), 2 ^ (bit % 8)))
				expectSame(codec:deserialize(changed).ok, false, `bit {bit}`)
			end
		end)

		it("names the version whose upgrade throws or gives a wrong value", function()
			local function load(upgrade)
				local broken = create({ FIRST, { schema = { gold = "u8" }, upgrade = upgrade }, THIRD })
				return broken:deserialize(store({ FIRST }, { coins = 7 }))
			end
			expectRefused(load(error), "the upgrade to version 2: threw")
			expectRefused(load(function() end), "the upgrade to version 2: expected")
			local result = load(function()
				return { gold = 256 }
			end)
			expectRefused(result, "the upgrade to version 2: expected a whole number")
			expectSame(result.errors[1].path, "gold")
		end)

		it("adopts a plain codec's bytes, and goes by the stamp once there is one", function()
			local plain = Keywire.createCodec(FIRST.schema):serialize({ coins = 7 }).buffer
			local save = codec:adopt(1, plain).value
			expectSame(save, { gold = 70, music = true })
			expectSame(codec:adopt(1, codec:serialize(save).buffer).value, save)
			expectRefused(codec:adopt(2, plain), "version 2: ")
			expectRefused(codec:adopt(4, plain), "from 1 to 3")
		end)

		it("does not adopt a later version's bytes, even where they would fit", function()
			local first = { schema = { coins = "u32", gems = "u32", level = "u16" } }
			local later = create({ first, { schema = { coins = "u16" }, upgrade = table.clone } })
			expectSame(create({ first }):adopt(1, later:serialize({ coins = 7 }).buffer).ok, false)
		end)

		it("names a mistake in its list", function()
			for text, versions in
				{
					["versions: expected 1 to 255"] = {},
					["versions[1].upgrade"] = { SECOND },
					["versions[2].upgrade"] = { FIRST, FIRST },
					["versions[1].schema"] = { { schema = "u7" } },
				}
			do
				support.expectError(function()
					create(versions)
				end, text)
			end
		end)
	end)

	describe("version 1 of the stamp", function()
		for _, fixture in wire do
			local name, schema, value, hex, blobs = table.unpack(fixture, 1, 5)
			it(`holds still for {name}`, function()
				local codec = create({ { schema = schema } })
				local written = bytes.toHex(codec:serialize(value).buffer)
				assert(stamps[name], `tests/fixtures/stamp-v1.luau lacks ["{name}"] = "{string.sub(written, 1, 23)}",`)
				local stored = bytes.fromHex(`{stamps[name]} {hex}`)
				expectSame(written, bytes.toHex(stored))
				support.expectNear(codec:deserialize(stored, blobs), { ok = true, value = value })
			end)
		end
	end)
end

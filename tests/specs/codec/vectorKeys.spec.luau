-- In Roblox a Vector3 is a value, so equal ones are one key, and one with a NaN is no key at all.
local support = require("../../support")
local createCodec, expectSame, Vector3 = support.Keywire.createCodec, support.expectSame, support.Vector3

local SET = { type = "set", of = "Vector3" }

--- A list and a set have the same bytes, so this reads keys that no table could hold. Also returns those bytes.
local function readAsSet(keys)
	local packed = createCodec({ type = "array", of = "Vector3" }):serialize(keys)
	return createCodec(SET):deserialize(packed.buffer), packed.buffer
end

return function()
	-- Lune's own Vector3 is an object. These run in the pass with native vectors.
	local itNative = if type(Vector3.zero) == "vector" then it else itSKIP

	describe("a Vector3 as a key", function()
		itNative("is found again by an equal one, among a thousand", function()
			local codec, cells = createCodec({ type = "map", key = "Vector3", value = "u16" }), {}
			for index = 0, 999 do
				cells[Vector3.new(index % 10, index // 10 % 10 - 5, index // 100 / 4)] = index
			end
			expectSame(codec:deserialize(codec:serialize(cells).buffer).value, cells)
		end)

		itNative("is stored in the order of X, Y and Z", function()
			local keys = { Vector3.new(-1, 9, 9), Vector3.new(0, 1, 9), Vector3.new(0, 2, 1), Vector3.new(0, 2, 3) }
			local result, inOrder = readAsSet(keys)
			expectSame(createCodec(SET):serialize(result.value).buffer, inOrder)
		end)

		itNative("is refused when the bytes hold it twice", function()
			expectSame(readAsSet({ Vector3.one, Vector3.zero }).ok, true)
			expectSame(readAsSet({ Vector3.one, Vector3.one }).ok, false)
			expectSame(readAsSet({ Vector3.zero, -Vector3.zero }).ok, false)
		end)

		itNative("is refused when the bytes hold a NaN", function()
			local _, source = readAsSet({ Vector3.one })
			buffer.writef32(source, 1, 0 / 0)
			local result = createCodec(SET):deserialize(source)
			expectSame(result.ok, false)
			expect((string.find(result.errors[1].message, "table index"))).never.to.be.ok()
		end)
	end)
end

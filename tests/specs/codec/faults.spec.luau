-- Faults that other serializers have had.
local bytes = require("./bytes")
local measure = require("../../fuzz/measure")
local support = require("../../support")
local createCodec, expectSame, expectError = support.Keywire.createCodec, support.expectSame, support.expectError
local CFrame = support.CFrame

local function roundTrip(schema, value)
	local codec = createCodec(schema)
	local packed = codec:serialize(value)
	local result = codec:deserialize(packed.buffer, packed.blobs)
	expectSame(result.errors, nil)
	return result.value
end

return function()
	describe("a codec", function()
		it("refuses a member that a literal or a union does not declare, sent or received", function()
			local union = { type = "union", tag = "kind", variants = { a = {}, b = {}, c = {} } }
			local literal = { type = "literal", values = { "a", "b", "c" } }
			for schema, undeclared in { [literal] = "d", [union] = { kind = "d" } } do
				local codec = createCodec({ choice = schema })
				expectError(function()
					codec:serialize({ choice = undeclared })
				end, "[Keywire] choice")
				expectSame(codec:deserialize(bytes.fromHex("02")).ok, true)
				expectSame(codec:deserialize(bytes.fromHex("03")).ok, false)
			end
		end)

		it("allocates nothing for a count that the bytes cannot fill", function()
			local only = { type = "literal", values = { "only" } }
			for _, schema in
				{
					{ type = "array", of = "u8" },
					{ type = "array", of = {} },
					{ type = "array", of = only },
					{ type = "set", of = {} },
					{ type = "map", key = {}, value = only },
					{ type = "tuple", items = { only }, rest = only },
					{ type = "string" },
					{ type = "buffer" },
				}
			do
				schema.max = 1e8
				local codec = createCodec(schema)
				-- 50 million, and 100,000.
				for _, claim in { bytes.fromHex("80 e1 eb 17"), bytes.fromHex("a0 8d 06") } do
					expectSame(measure(0, codec.deserialize, codec, claim).ok, false, schema.type)
				end
			end
		end)

		it("does not let each level of a recursive value claim the same bytes", function()
			local tree = { type = "array", of = { type = "ref", name = "Tree" } }
			local codec = createCodec({ type = "ref", name = "Tree", definitions = { Tree = tree } })
			-- 64 levels, each of 65,535 items, and a bit for each item of one level.
			local packet = buffer.fromstring(string.rep("\xff\xff\x03", 64) .. string.rep("\0", 8192))
			expectSame(measure(512 * buffer.len(packet), codec.deserialize, codec, packet).ok, false)
		end)

		it("carries a large set of Instances, which take no bytes of their own", function()
			local parts = {}
			for _ = 1, 100 do
				parts[support.Instance.new("Part")] = true
			end
			expectSame(roundTrip({ type = "set", of = "Instance" }, parts), parts)
		end)

		it("shifts nothing past a tuple's missing middle, or an Instance that arrives as nil", function()
			local tuple = { type = "tuple", items = { "u8", { type = "u8", optional = true }, "u8" } }
			expectSame(roundTrip(tuple, { 1, nil, 3 }), { [1] = 1, [3] = 3 })

			local parts = { support.Instance.new("Part"), support.Instance.new("Part"), support.Instance.new("Part") }
			local function withoutSecond(item)
				local codec = createCodec({ type = "array", of = item })
				local packed = codec:serialize(parts)
				packed.blobs[2] = nil
				return codec:deserialize(packed.buffer, packed.blobs)
			end
			expectSame(withoutSecond("Instance").errors[1].path, "[2]")
			expectSame(withoutSecond({ type = "Instance", optional = true }).value, { parts[1], nil, parts[3] })
		end)

		it("carries every KeyCode, past the 256th too", function()
			local items = support.Enum.KeyCode:GetEnumItems()
			assert(#items > 256, "there are too few items to tell")
			expectSame(roundTrip({ type = "array", of = { type = "enum", enum = "KeyCode" } }, items), items)
		end)

		it("keeps a rotation, half turns included", function()
			for _, angles in { { 0.3, 1.1, -0.7 }, { math.pi, 0, 0 }, { 0, math.pi, 0 }, { 0, 0, math.pi } } do
				local rotation = CFrame.Angles(table.unpack(angles))
				support.expectNear(roundTrip("CFrame", rotation), rotation, 1e-6)
			end
		end)

		it("keeps every 8-bit colour channel exactly", function()
			for level = 0, 255 do
				local color = support.Color3.fromRGB(level, 255 - level, level * 7 % 256)
				expectSame(roundTrip("Color3", color), color)
			end
		end)

		it("fits three booleans, a four-way literal and an absent optional in one byte", function()
			local codec = createCodec({
				a = "boolean",
				b = "boolean",
				c = "boolean",
				side = { type = "literal", values = { "North", "East", "South", "West" } },
				note = { type = "string", optional = true },
			})
			expectSame(buffer.len(codec:serialize({ a = true, b = false, c = true, side = "West" }).buffer), 1)
		end)
	end)
end

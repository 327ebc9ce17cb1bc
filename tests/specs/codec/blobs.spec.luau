local support = require("../../support")
local trips = require("./trips")
local expectSame, createCodec = support.expectSame, support.Keywire.createCodec

local MAYBE = { type = "Instance", optional = true }

return function()
	local part, folder = support.Instance.new("Part"), support.Instance.new("Folder")

	describe("an Instance", function()
		it("travels as a blob, and is held to its class both ways", function()
			local schema = { type = "Instance", class = "BasePart" }
			trips.expectExact(schema, part, "")
			trips.expectUnsendable(schema, folder, "of class BasePart, got one of class Folder")
			trips.expectUnreadable(schema, "", "got one of class Folder", { folder })
			trips.expectUnreadable(schema, "", "got a table", { { IsA = print } })
			trips.expectUnreadable(schema, "", "1 blob is left over", { part, part })
		end)

		it("is reported by its place when it arrives nil", function()
			local schema = { type = "array", of = "Instance" }
			trips.expectUnreadable(schema, "03 00", "[2]: the Instance did not arrive", { part, nil, folder })
			trips.expectUnreadable(schema, "03 00", "[3]: the Instance did not arrive", { part, folder })
		end)
	end)

	describe("a blob that may be nil", function()
		for name, schema in { ["an optional Instance"] = MAYBE, unknown = "unknown", any = "any" } do
			it(`shifts nothing as {name}`, function()
				local codec = createCodec({ type = "array", of = schema })
				local packed = codec:serialize({ part, folder, part })
				for _, arrived in { { part, nil, part }, { [3] = part }, { part }, {} } do
					expectSame(codec:deserialize(packed.buffer, arrived), { ok = true, value = arrived })
				end
				expectSame(codec:deserialize(packed.buffer), { ok = true, value = {} })
				expectSame(codec:serialize({ part, nil, folder }).blobs, { part, folder })
			end)
		end

		it("is anything at all as unknown", function()
			trips.expectExact({ a = "unknown", b = "unknown", c = "any" }, { a = false, c = { 1, "two" } }, "05")
		end)
	end)
end

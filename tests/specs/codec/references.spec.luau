local bytes = require("./bytes")
local support = require("../../support")
local createCodec, expectSame, expectError = support.Keywire.createCodec, support.expectSame, support.expectError

local child = { type = "ref", name = "Node", optional = true }

local function recursive(definition)
	return createCodec({ type = "ref", name = "Node", definitions = { Node = definition } })
end

local function nest(levels, wrap, value)
	for _ = 1, levels do
		value = wrap(value)
	end
	return value
end

local function expectRefused(codec, value, text)
	expectError(function()
		codec:serialize(value)
	end, text)
	for _, problems in { codec:validate(value), codec:parse(value).errors } do
		expect(string.find(problems[#problems].message, text, 1, true)).to.be.ok()
	end
end

local function link(inner)
	return { left = inner }
end

local function fork(inner)
	return { left = inner, right = inner }
end

return function()
	local branches = { left = child, right = child }
	local ambiguous = {
		type = "anyOf",
		of = { { left = child, right = child, z = "u8" }, { left = child, right = child } },
	}

	describe("a reference", function()
		it("codes a tree value by value", function()
			local codec = recursive({ id = "u8", kids = { type = "array", of = { type = "ref", name = "Node" } } })
			local tree = { id = 1, kids = { { id = 2, kids = {} }, { id = 3, kids = {} } } }
			local packed = codec:serialize(tree)
			expectSame(bytes.toHex(packed.buffer), "01 02 02 00 03 00")
			expectSame(codec:deserialize(packed.buffer).value, tree)
			expectSame(codec:deserialize(bytes.fromHex("01 02 02 00 03")).errors[1].path, "kids[2].kids")
		end)

		it("goes 64 levels deep and no further", function()
			for _, codec in { recursive(branches), recursive(ambiguous) } do
				expectRefused(codec, nest(65, link), "more than 64 levels")
				expectSame(codec:deserialize(codec:serialize(nest(64, link)).buffer).value, nest(64, link))
				local problem = codec:deserialize(buffer.fromstring(string.rep("\255", 100))).errors[1]
				expectSame(problem.message, "is nested more than 64 levels deep, or contains itself.")
			end
		end)

		it("refuses a table that holds itself twice", function()
			local knot = {}
			knot.left, knot.right = knot, knot
			expectRefused(recursive(branches), knot, "contains itself")
			expectRefused(recursive(ambiguous), knot, "contains itself")
		end)

		it("takes shared tables, until they expand too far", function()
			local codec = recursive(branches)
			expectSame(codec:deserialize(codec:serialize(nest(8, fork)).buffer).value, nest(8, fork))
			expectRefused(codec, nest(60, fork), "shared tables and holes")
			expectRefused(recursive(ambiguous), nest(60, fork), "shared tables and holes")
		end)

		it("does not backtrack without end over a wrong leaf", function()
			expectRefused(recursive(ambiguous), nest(60, link, 5), "fits none of the choices")
		end)

		it("must name a definition that leads somewhere", function()
			expectError(function()
				recursive({ left = { type = "ref", name = "Nod" } })
			end, 'unknown definition "Nod". Did you mean "Node"?')
			expectError(function()
				recursive({ type = "anyOf", of = { "u8", child } })
			end, "schema.definitions.Node: refers to itself with no table between.")
		end)
	end)
end

local support = require("../../support")

local cyclic = {}
cyclic.self = cyclic

local MISTAKES = {
	{ { name = "strnig" }, 'schema.name: unknown type "strnig". Did you mean "string"?' },
	{ { type = "u8", mxa = 3 }, 'schema.mxa: unknown key "mxa". Did you mean "max"?' },
	{ { type = "u8", max = 300 }, "schema.max: expected a whole number from 0 to 255, got 300." },
	{ { type = "u8", min = 9, max = 3 }, "schema.max: expected a whole number from 9 to 255, got 3." },
	{ { type = "f32", step = 0.1 }, 'schema.step: needs both "min" and "max".' },
	{ { type = "f64", min = 0, max = 1, step = 1e-12 }, "schema.step: makes more than" },
	{ { type = "u8", finite = false }, "schema.finite: can be false only for a float" },
	{ { type = "string", min = 5, max = 3 }, "schema.min: expected a whole number from 0 to 3, got 5." },
	{ { type = "u8", optional = "yes" }, "schema.optional: expected true or false" },
	{ { type = "string", count = "u8" }, 'A record with a field called "type" is written' },
	{ "array", "schema.of: expected a type name or a table, got nil." },
	{ { "u8" }, "schema: expected names as keys, got the key 1." },
	{ cyclic, "is nested more than 64 levels deep, or contains itself." },
}

return function()
	describe("a mistake in a schema", function()
		for _, case in MISTAKES do
			it(`is reported as: {case[2]}`, function()
				support.expectError(function()
					support.Keywire.createCodec(case[1])
				end, case[2])
			end)
		end
	end)
end

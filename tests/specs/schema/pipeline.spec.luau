local support = require("../../support")
local expectSame, expectError = support.expectSame, support.expectError
local createCodec = support.Keywire.createCodec

-- What `schema` makes of a value from a sender that uses `bare`, and so runs none of its steps.
local function receive(schema, bare, value)
	local packed = createCodec(bare):serialize(value)
	return createCodec(schema):deserialize(packed.buffer, packed.blobs)
end

local function listOf(item)
	return { type = "array", of = item }
end

local function explode()
	error("boom", 0)
end

local function isEven(value)
	return value % 2 == 0 or "must be even."
end

return function()
	describe("coerce", function()
		it("converts in parse and nowhere else", function()
			local codec = createCodec({ type = "u8", coerce = true })
			expectSame(codec:parse("12").value, 12)
			for _, wrong in { "twelve", "nan", "1\0x", "256", true } do
				expectSame(codec:parse(wrong).ok, false)
			end
			expectError(function()
				codec:serialize("12")
			end, "expected a whole number")
			expectSame(createCodec({ type = "boolean", coerce = true }):parse("FALSE").value, false)
			expectSame(createCodec({ type = "string", coerce = true }):parse(false).value, "false")
		end)
	end)

	describe("default", function()
		it("is filled by the receiver when optional, and by the sender when not", function()
			local bare = { type = "u8", optional = true }
			expectSame(receive({ type = "u8", optional = true, default = 7 }, bare, nil).value, 7)
			expectSame(buffer.tostring(createCodec({ type = "u8", default = 7 }):serialize(nil).buffer), "\7")
		end)

		it("gives each row a copy of its own, normalised once", function()
			for _, optional in { true, false } do
				local double = {
					each = function(item)
						return item * 2
					end,
				}
				local ids = { type = "array", of = "u8", optional = optional, default = { 1 }, transform = double }
				local codec, given = createCodec(listOf({ ids = ids })), { {}, { ids = { 5 } }, {} }
				for _, result in { codec:deserialize(codec:serialize(given).buffer), codec:parse(given) } do
					expectSame(result.value, { { ids = { 2 } }, { ids = { 10 } }, { ids = { 2 } } })
					assert(result.value[1].ids ~= result.value[3].ids, "two rows share a default")
				end
				expectSame(given, { {}, { ids = { 5 } }, {} })
			end
		end)

		it("calls a factory for each use, and checks what it makes", function()
			local last = 0
			local codec = createCodec({
				type = "u8",
				max = 2,
				default = function()
					last += 1
					return last
				end,
			})
			expectSame({ codec:parse(nil).value, codec:parse(nil).value, codec:parse(nil).ok }, { 1, 2, false })
		end)
	end)

	describe("a receiver", function()
		it("normalises what the sender did not, and refuses what is then too short", function()
			local name = { type = "string", min = 3, transform = { "trim", "lowercase" } }
			expectSame(receive(name, "string", "  ADA\n").value, "ada")
			local problem = "once transformed: 1 byte is under the minimum of 3."
			expectSame(receive(name, "string", " a ").errors[1].message, problem)
			expectError(function()
				createCodec(name):serialize(" a ")
			end, problem)
		end)

		it("names the row that fails a check, in any column", function()
			local even = { type = "u8", check = isEven }
			expectSame(receive(listOf({ n = even }), listOf({ n = "u8" }), { { n = 2 }, { n = 3 } }).errors, {
				{ path = "[2].n", message = "must be even.", value = 3 },
			})
			local row = {
				type = "struct",
				fields = { n = "u8" },
				check = function(value)
					return isEven(value.n)
				end,
			}
			expectSame(receive(listOf(row), listOf({ n = "u8" }), { { n = 2 }, { n = 3 } }).errors[1].path, "[2]")
			expectError(function()
				createCodec(listOf({ n = even })):serialize({ { n = 2 }, { n = 3 } })
			end, "[2].n: must be even.")
		end)

		it("reports a function that throws", function()
			for _, option in { "check", "transform", "default" } do
				local value = if option == "default" then nil else 1
				local bare = { type = "u8", optional = true }
				local result = receive({ type = "u8", optional = true, [option] = explode }, bare, value)
				expectSame(result.errors[1].message, `its "{option}" threw: boom`)
			end
			expectSame(receive({ type = "u8", max = 1, message = explode }, "u8", 2).ok, false)
		end)

		it("never shows a check a half-read value", function()
			local calls = 0
			local codec = createCodec({
				type = "struct",
				fields = { a = "u8", b = "u8" },
				check = function()
					calls += 1
				end,
			})
			expectSame(codec:deserialize(buffer.create(1)).errors[1].path, "b")
			expectSame(calls, 0)
		end)

		it("uses the schema's messages, rule by rule", function()
			local message = {
				min = "Too few.",
				max = function(_, problem)
					return `No! {problem}`
				end,
			}
			local text = { type = "string", min = 2, max = 3, message = message }
			expectSame(receive(text, "string", "a").errors[1].message, "Too few.")
			expectSame(receive(text, "string", "abcd").errors[1].message:sub(1, 11), "No! 4 bytes")
			expectSame(receive(listOf({ type = "u8", min = 2, message = message }), listOf("u8"), { 2, 1 }).errors, {
				{ path = "[2]", message = "Too few.", value = 1 },
			})
			local list = createCodec({ type = "array", of = "boolean", message = "Not a list." })
			expectSame(list:validate(1)[1].message, "Not a list.")
			expectSame(list:validate({ 1 }), createCodec(listOf("boolean")):validate({ 1 }))
		end)
	end)

	describe("the bytes", function()
		it("are those of the bare schema, in columns too", function()
			local function schemaWith(extra)
				local function node(options)
					for key, value in extra do
						options[key] = value
					end
					return options
				end
				local fields = {
					flag = node({ type = "boolean" }),
					maybe = node({ type = "u16", optional = true }),
					text = node({ type = "string" }),
				}
				return createCodec(listOf(node({ type = "struct", fields = fields })))
			end
			local bare = schemaWith({})
			local staged = schemaWith({
				check = function() end,
				transform = function(same)
					return same
				end,
				freeze = true,
				message = "No.",
			})
			local rows = { { flag = false, text = "a" }, { flag = true, maybe = 9, text = "" } }
			expectSame(staged.signature, bare.signature)
			expectSame(staged:serialize(rows), bare:serialize(rows))
			expectSame(staged:deserialize(bare:serialize(rows).buffer).value, rows)
		end)
	end)

	describe("frozen tables", function()
		local grid = listOf("u8")

		it("are copies, so that parse leaves its input alone", function()
			local given = { { 1 } }
			local value = createCodec({ type = "array", of = grid, freeze = true }):parse(given).value
			expectSame({ table.isfrozen(value), table.isfrozen(value[1]) }, { true, true })
			expectSame({ table.isfrozen(given), table.isfrozen(given[1]) }, { false, false })
		end)

		it("are demanded by readonly, and arrive frozen", function()
			local codec = createCodec({ type = "array", of = grid, readonly = true })
			expectError(function()
				codec:serialize(table.freeze({ { 1 } }))
			end, "must be frozen")
			expectSame(codec:parse({}).ok, false)
			local packed = codec:serialize(table.freeze({ table.freeze({ 1 }) }))
			assert(table.isfrozen(codec:deserialize(packed.buffer).value[1]), "the row is not frozen")
		end)
	end)

	describe("a mistake in these options", function()
		it("is found when the schema is defined", function()
			for problem, schema in
				{
					['Did you mean "trim"?'] = { type = "string", transform = { "trimm" } },
					['schema.transform: applies to the type "string"'] = { type = "u8", transform = "trim" },
					["schema.default: does not fit"] = { type = "u8", default = 300 },
					['nothing converts to "Vector3"'] = { type = "Vector3", coerce = true },
					["schema.check[1]: expected a function"] = { type = "u8", check = { "even" } },
					["schema.message.mni"] = { type = "u8", message = { mni = "No." } },
					['unknown placeholder "itn"'] = { type = "string", template = "${itn}" },
					["is never closed"] = { type = "string", pattern = "^a[b" },
					["linear time"] = { type = "string", pattern = "(a)%1" },
				}
			do
				expectError(function()
					createCodec(schema)
				end, problem)
			end
		end)
	end)
end

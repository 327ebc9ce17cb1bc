local support = require("../../support")
local expectSame, expectError, createCodec = support.expectSame, support.expectError, support.Keywire.createCodec
local Vector3 = support.Vector3

local function trip(schema, value)
	local codec = createCodec(schema)
	expectSame(codec:validate(value), {})
	local packed = codec:serialize(value)
	local result = codec:deserialize(packed.buffer, packed.blobs)
	assert(result.ok, result.errors and result.errors[1].message)
	return result.value
end

local function listOf(schema)
	return { type = "array", of = schema }
end

return function()
	local part, other = support.Instance.new("Part"), support.Instance.new("Part")

	-- What a receiver that cannot see `part` reads.
	local function streamedOut(schema, value)
		local codec, blobs = createCodec(schema), {}
		local packed = codec:serialize(value)
		for index, blob in packed.blobs do
			blobs[index] = if blob == part then nil else blob
		end
		return codec:deserialize(packed.buffer, blobs)
	end

	describe("a bound that has been through a Vector3", function()
		local edge = Vector3.new(0.05, 0, 0).X

		it("is taken by each type that rounds, alone, in a record and in a list", function()
			expectSame(edge > 0.05, true)
			for _, schema in { { type = "f32" }, { type = "f16" }, { type = "number", step = 0.01 } } do
				schema.min, schema.max = -0.05, 0.05
				local codec = createCodec(schema)
				for given, meant in { [edge] = 0.05, [-edge] = -0.05 } do
					local expected = trip(schema, meant)
					expectSame(codec:serialize(given).buffer, codec:serialize(meant).buffer)
					expectSame(codec:parse(given).value, meant)
					expectSame(trip({ x = schema }, { x = given }), { x = expected })
					expectSame(trip(listOf(schema), { given }), { expected })
					expectSame(#codec:validate(given * (1 + 1e-9)), 1)
					expectError(function()
						codec:serialize(given * (1 + 1e-9))
					end, "from -0.05 to 0.05")
				end
			end
		end)

		it("is not taken by an f64, or from further than half a step", function()
			expectSame(#createCodec({ type = "f64", max = 0.05 }):validate(edge), 1)
			expectSame(#createCodec({ type = "f64", min = 1e9 + 1, max = 1e9 + 2, step = 0.1 }):validate(1e9), 1)
		end)
	end)

	describe("a number with a step", function()
		it("reads as the decimal that was meant", function()
			local values = { -0.9, -0.6, -0.3, 0, 0.3, 0.6, 0.9 }
			expectSame(trip(listOf({ type = "number", min = -0.9, max = 0.9, step = 0.3 }), values), values)
			local random = support.random(13)
			for _ = 1, 300 do
				local first, stride, taken = random:integer(-999, 999), random:integer(1, 99), random:integer(0, 50)
				local schema = { type = "number", min = first / 100, max = 99, step = stride / 100 }
				local value = (first + taken * stride) / 100
				expectSame(trip(schema, value), value)
			end
		end)

		it("reads 0 as 0 when the step is no decimal", function()
			for parts = 1, 60 do
				expectSame(trip({ type = "number", min = -math.pi, max = math.pi, step = math.pi / parts }, 0), 0)
			end
		end)
	end)

	describe("an Instance that is streamed out", function()
		local function isPart(value)
			return value.ClassName == "Part"
		end
		for name, schema in
			{
				anyOf = { type = "anyOf", of = { "Instance", "Vector3" } },
				oneOf = { type = "oneOf", of = { "Vector3", "Instance" } },
				allOf = { type = "allOf", of = { "Instance", { type = "Instance", class = "Part" } } },
				ref = { type = "ref", name = "Target", definitions = { Target = "Instance" } },
				name = { type = "Target", definitions = { Target = "Instance" } },
				["Instance with a check"] = { type = "Instance", check = isPart },
				["unknown with a check"] = { type = "unknown", check = isPart },
			}
		do
			schema.optional = true
			it(`is nil as an optional {name}, and loses only its entry as a key`, function()
				expectSame(streamedOut({ a = schema, b = "Instance" }, { a = part, b = other }).value, { b = other })
				expectSame(streamedOut(listOf(schema), { other, part, other }).value, { other, nil, other })
				local map = { type = "map", key = schema, value = "u8" }
				expectSame(streamedOut(map, { [part] = 1, [other] = 2 }).value, { [other] = 2 })
				expectSame(streamedOut({ type = "set", of = schema }, { [part] = true }).value, {})
			end)
		end

		it("is still an error where it is required", function()
			local schema = { type = "anyOf", of = { "Instance", { part = "Instance" } }, optional = true }
			expectSame(streamedOut(listOf(schema), { part, { part = part } }).errors[1].path, "[2].part")
			expectSame(streamedOut({ a = schema, b = "Instance" }, { a = other, b = part }).errors[1].path, "b")
			expectSame(streamedOut({ type = "set", of = "Instance" }, { [part] = true }).ok, false)
			local atLeastOne = { type = "set", of = { type = "Instance", optional = true }, min = 1 }
			expectSame(streamedOut(atLeastOne, { [part] = true }).ok, false)
		end)
	end)

	describe("a table that fits no choice", function()
		it("is judged as the struct that names its keys", function()
			local members = { { error = "string" }, { count = "u8", unit = "string" }, "string" }
			for _, kind in { "anyOf", "oneOf" } do
				local codec = createCodec({ type = kind, of = members })
				expectError(function()
					codec:serialize({ count = "x", unit = "kg" })
				end, "count: expected a whole number")
				expectSame(codec:validate({ count = 1 })[1].path, "unit")
				expectSame(codec:parse({ error = "no", extra = 1 }).errors[1].path, "extra")
				expectSame(codec:validate({})[1].path, "")
			end
			local codec = createCodec({ type = "anyOf", of = { { error = "string" }, { count = "u8" } } })
			expectSame(codec:validate({ count = "x" })[1].path, "count")
		end)
	end)

	describe("a table behind a metatable", function()
		local function proxy(items)
			return setmetatable({}, {
				__len = function()
					return #items
				end,
				__index = function(_, key)
					return items[key]
				end,
				__iter = function()
					return next, items
				end,
			})
		end

		it("arrives whole", function()
			for _, case in
				{
					{ listOf("u8"), { 1, 2 } },
					{ listOf("f32"), { 1, 2 } },
					{ listOf("integer"), { 1, 2 } },
					{ listOf("boolean"), { true, false } },
					{ listOf("string"), { "a", "b" } },
					{ listOf("Vector3"), { Vector3.new(1, 2, 3) } },
					{ listOf({ type = "literal", values = { "a", "b" } }), { "b", "a" } },
					{ listOf({ type = "u8", optional = true }), { 1, 2 } },
					{ listOf({ id = "u8" }), { { id = 1 }, { id = 2 } } },
					{ { type = "tuple", items = { "u8" }, rest = "string" }, { 1, "a", "b" } },
					{ { type = "map", key = "u8", value = "u8" }, { 5, 6, 7 } },
				}
			do
				expectSame(trip(case[1], proxy(case[2])), case[2])
				expectSame(createCodec(case[1]):parse(proxy(case[2])).value, case[2])
			end
			expectSame(trip(listOf("u8"), setmetatable({}, { __index = { 1, 2 } })), { 1, 2 })
		end)

		it("is refused as a list if its items cannot be counted", function()
			for _, metatable in { { __len = error }, { __iter = getmetatable(proxy({ 1 })).__iter } } do
				expectError(function()
					createCodec(listOf("u8")):serialize(setmetatable({}, metatable))
				end, "expected a list")
			end
		end)
	end)

	describe("the scratch buffer", function()
		local function allocatedBy(action)
			support.collectGarbage()
			local before = gcinfo()
			action()
			return gcinfo() - before
		end

		it("does not grow for an __index that throws", function()
			local codec = createCodec({ text = "string" })
			for _, problem in { "not loaded", "buffer access out of bounds" } do
				local kilobytes = allocatedBy(function()
					for _ = 1, 8 do
						local hasThrown = false
						local function index()
							if not hasThrown then
								hasThrown = true
								error(problem)
							end
							return "a"
						end
						expectSame(buffer.len(codec:serialize(setmetatable({}, { __index = index })).buffer), 2)
					end
				end)
				assert(kilobytes < 10000, `{kilobytes} KB after "{problem}"`)
			end
		end)

		it("shrinks after a large value, and stays small for the next", function()
			local codec = createCodec({ type = "buffer", max = 2 ^ 25 })
			local before = support.collectGarbage()
			support.run(function()
				codec:serialize(buffer.create(2 ^ 23))
			end)
			assert(support.collectGarbage() - before < 500, "the large buffer was kept")
			local kilobytes = allocatedBy(function()
				codec:serialize(buffer.create(100000))
			end)
			assert(kilobytes < 2000, `{kilobytes} KB`)
		end)
	end)

	describe("a function that yields", function()
		local resumed = 0
		local function wait(value)
			support.task.wait()
			resumed += 1
			return value
		end

		for _, option in { "check", "transform", "coerce", "default" } do
			it(`is an error as a {option}, and never goes on`, function()
				local codec = createCodec({ n = { type = "u8", [option] = wait } })
				local result = codec:parse({ n = if option == "default" then nil else 1 })
				expectSame(result.errors[1].path, "n")
				assert(string.find(result.errors[1].message, `its "{option}" threw: it yielded`, 1, true))
				support.advance(0.1)
				expectSame(resumed, 0)
			end)
		end

		it("is an error as an upgrade", function()
			local createVersionedCodec = support.Keywire.createVersionedCodec
			local stored = createVersionedCodec({ { schema = "u8" } }):serialize(1).buffer
			local codec = createVersionedCodec({ { schema = "u8" }, { schema = "u16", upgrade = wait } })
			assert(string.find(codec:deserialize(stored).errors[1].message, "it yielded"))
		end)

		it("leaves the usual words as a message", function()
			local issue = createCodec({ type = "u8", message = wait }):validate(300)[1]
			expectSame(issue.message, "expected a whole number from 0 to 255, got 300.")
		end)

		it("stops a write and a read, wakes nobody, and harms no later call", function()
			local codec = createCodec({
				type = "u8",
				check = function(value)
					return value ~= 1 or wait(true)
				end,
			})
			local caller = support.spawn(function()
				expectError(function()
					codec:serialize(1)
				end, "it yielded")
				assert(string.find(codec:deserialize(buffer.fromstring("\1")).errors[1].message, "it yielded"))
				support.task.wait(1)
			end)
			support.advance(0.5)
			assert(not caller.done, "the caller was woken early")
			support.advance(1)
			assert(caller.done, "the caller never went on")
			expectSame(codec:deserialize(codec:serialize(2).buffer).value, 2)
			expectSame(resumed, 0)
		end)

		it("is an error as a metamethod", function()
			local caller = support.spawn(function()
				for _, case in
					{
						{ { n = "u8" }, "__index" },
						{ listOf("u8"), "__len" },
						{ { type = "set", of = "u8" }, "__iter" },
					}
				do
					expectError(function()
						createCodec(case[1]):serialize(setmetatable({}, { [case[2]] = wait }))
					end, "[Keywire]")
				end
				support.task.wait(1)
			end)
			support.advance(0.5)
			assert(not caller.done, "the caller was woken early")
			support.advance(1)
			assert(caller.done, "the caller never went on")
			expectSame(resumed, 0)
		end)
	end)
end

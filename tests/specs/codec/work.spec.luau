local collidingKeys = require("../../support/collidingKeys")
local damageBytes = require("../../fuzz/damageBytes")
local measure = require("../../fuzz/measure")
local randomSchema = require("../../support/schemas")
local support = require("../../support")
local expectSame = support.expectSame

local MESSAGE_LIMIT = 2 ^ 21
-- What a failed read may add for its throw.
local THROW = 500

local function listOf(item)
	return { type = "array", of = item }
end

return function()
	local compilePayload = support.realm:require("ReplicatedStorage.Keywire.codec.Payload").compilePayload

	local function send(schema, value)
		local payload, blobs = compilePayload(schema, "data", "Chat"), {}
		local scratch, length, work = payload.write(value, blobs)
		local sent = { payload = payload, work = work, bytes = buffer.create(length) }
		buffer.copy(sent.bytes, 0, scratch, 0, length)
		function sent.read(mostWork, bytes)
			bytes = bytes or sent.bytes
			return payload.read(bytes, 0, buffer.len(bytes), blobs, 0, #blobs, mostWork)
		end
		function sent.explain(mostWork)
			return payload.explain(sent.bytes, 0, length, blobs, 0, #blobs, mostWork)
		end
		return sent
	end

	describe("the work of a read", function()
		it("is known to the writer, and stops the read at any limit below it", function()
			for seed = 1, 400 do
				local random, label = support.random(seed), `seed {seed}`
				local schema, make = randomSchema(random, { depth = seed % 4, pipeline = true })
				local sent = send(schema, make())
				local ok, _, work = sent.read(sent.work)
				assert(ok and work <= sent.work and work >= sent.work * 0.8, label)

				local limit = random:integer(0, math.ceil(work) - 1)
				local passed, _, charged = sent.read(limit)
				assert(not passed and charged > limit and charged <= limit + THROW, label)
				assert(string.find(sent.explain(limit).message, `more than {limit} units of work`, 1, true), label)

				passed, _, charged = sent.read(work, damageBytes(random, sent.bytes))
				assert(charged > 0 and charged <= work + (if passed then 0 else THROW), label)
			end
		end)

		it("is paid before room is made", function()
			local flags = table.create(60000, { on = true })
			local keys = {}
			for key = 1, 20000 do
				keys[key] = true
			end
			for schema, value in
				{
					[listOf({ on = "boolean" })] = flags,
					[{ type = "tuple", items = {}, rest = { on = "boolean" } }] = flags,
					[{ type = "set", of = "u16" }] = keys,
					[{ type = "string" }] = string.rep("a", 60000),
				}
			do
				expectSame(measure(0, send(schema, value).read, 10000), false, schema.type)
			end
		end)

		it("leaves room in one message for large, ordinary values", function()
			local six = { a = "u8", b = "u8", c = "u8", d = "u8", e = "u8", f = "u8" }
			for schema, value in
				{
					[listOf(listOf("u8"))] = table.create(4, table.create(64000, 1)),
					[listOf({ on = "boolean" })] = table.create(65535, { on = true }),
					[listOf(six)] = table.create(40000, { a = 1, b = 2, c = 3, d = 4, e = 5, f = 6 }),
					[{ type = "string", pattern = "%a+@%w+%.%a+" }] = string.rep("a", 65000) .. "@b.c",
				}
			do
				expectSame(send(schema, value).read(MESSAGE_LIMIT), true)
			end
		end)

		it("counts each state of a pattern that is too large for a table", function()
			local schema = { type = "string", pattern = "a..............$" }
			local sent = send(schema, string.rep("a", 1000))
			local simple = send({ type = "string", pattern = "a$" }, string.rep("a", 1000))
			assert(sent.work > 10 * simple.work, "it costs no more than a table does")
			expectSame(sent.read(sent.work), true)
			expectSame(sent.read(math.huge, send("string", "ab" .. string.rep("a", 14)).bytes), false)
		end)

		it("counts keys that are chosen to collide in a table", function()
			local schema = { type = "set", of = "f64" }
			local ordinary = {}
			for key = 1, 4000 do
				ordinary[key / 3] = true
			end
			expectSame(send(schema, ordinary).read(MESSAGE_LIMIT / 8), true)
			local sent = send(schema, collidingKeys(4000))
			expectSame(sent.read(MESSAGE_LIMIT), false)
			expectSame(sent.read(sent.work), true)
		end)

		it("is not changed by a callback that reads, writes or checks something else", function()
			local other = send(listOf("u8"), table.create(5000, 1))
			local codec = support.Keywire.createCodec(listOf("u8"))
			local function meddle()
				codec:serialize(table.create(5000, 1))
				local problem = codec:validate({ "x" })[1].message
				return other.read(other.work) and not other.read(100) and string.find(problem, "expected") ~= nil
			end
			local sent = send(listOf({ type = "u8", check = meddle }), { 1, 2 })
			expectSame(sent.work, send(listOf({ type = "u8", check = function() end }), { 1, 2 }).work)
			expectSame({ sent.read(sent.work) }, { true, { 1, 2 }, sent.work })
		end)

		it("is counted by a writer that calls none of the receiver's functions", function()
			local calls = {}
			local function logged(name, result)
				return function()
					table.insert(calls, name)
					return result
				end
			end
			local sent = send({
				a = { type = "u8", check = logged("check", true), transform = logged("transform", 2) },
				b = { type = "u8", optional = true, default = logged("default", 3) },
			}, { a = 1 })
			expectSame(calls, { "check" })
			expectSame(select(2, sent.read(sent.work)), { a = 2, b = 3 })
		end)

		it("includes no wording of what is wrong", function()
			local worded = 0
			local function message()
				worded += 1
				return "is no name."
			end
			local sent = send("string", "42")
			local payload = compilePayload({ type = "string", pattern = "^%a+$", message = message }, "data", "Chat")
			expectSame(payload.read(sent.bytes, 0, 3, nil, 0, 0, math.huge), false)
			expectSame(worded, 0)
			expectSame(payload.explain(sent.bytes, 0, 3, nil, 0, 0, math.huge).message, "is no name.")
		end)
	end)

	describe("a payload", function()
		it("knows whether reading can call a function of the user's", function()
			local function same(value)
				return value or 1
			end
			for schema, runsCallbacks in
				{
					[{ type = "string", pattern = "%a", transform = "trim", message = same, freeze = true }] = false,
					[{ type = "u8", coerce = same, default = same }] = false,
					[{ type = "u8", optional = true, default = 1 }] = false,
					[{ type = "u8", optional = true, default = same }] = true,
					[{ type = "array", of = "u8", transform = { each = same } }] = true,
					[{ type = "ref", name = "A", definitions = { A = { type = "u8", check = same } } }] = true,
				}
			do
				expectSame(compilePayload(listOf(schema), "data", "Chat").runsCallbacks, runsCallbacks)
			end
		end)
	end)
end

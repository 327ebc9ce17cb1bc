local serde = require("@lune/serde")
local support = require("../../support")
local expectSame = support.expectSame
local createCodec = support.Keywire.createCodec

local function throughJson(schema)
	return createCodec(serde.decode("json", serde.encode("json", schema)))
end

local function roundTrip(codec, value)
	local packed = codec:serialize(value)
	return codec:deserialize(packed.buffer, packed.blobs).value
end

local function expectVerdicts(schema, good, bad)
	local codec = createCodec(schema)
	expectSame(codec:parse(good), { ok = true, value = good })
	expectSame(roundTrip(codec, good), good)
	expectSame(codec:parse(bad).ok, false)
	expectSame((pcall(codec.serialize, codec, bad)), false)
end

local function isEven(value)
	return if type(value) == "number" and value % 2 == 0 then nil else "must be even"
end

return function()
	describe("class-validator's examples, as tables", function()
		it("parses a user, and lists what is wrong with another", function()
			local User = throughJson({
				username = {
					type = "string",
					min = 3,
					transform = { "trim", "lowercase" },
					message = { min = "must have length >= 3" },
				},
				coins = {
					type = "number",
					min = 0,
					coerce = true,
					message = { type = "must be a number", min = "must be >= 0" },
				},
			})
			local user = User:parse({ username = "  TestUser  ", coins = "50" }).value
			expectSame(user, { username = "testuser", coins = 50 })
			expectSame(User:validate(user), {})
			expectSame(User:parse({ username = "", coins = "nope" }).errors, {
				{ path = "coins", message = "must be a number", value = "nope" },
				{ path = "username", message = "must have length >= 3", value = "" },
			})
			expectSame(User:parse({ username = "Ada", coins = "-1" }).errors[1].message, "must be >= 0")
			expectSame(User:parse({ username = "Ada", coins = 1, admin = true }).errors[1].path, "admin")
		end)

		it("checks an entity on its way into a data store and out", function()
			local Users = throughJson({
				balance = { type = "number", min = -50000, max = 50000 },
				cash = { type = "integer", min = 0, max = 3000 },
				banned = { type = "boolean", optional = true, default = false },
			})
			local store = support.realm:service("DataStoreService"):GetDataStore("users")
			local entity = { balance = 50.25, cash = 2, banned = true }
			local loaded = support.run(function()
				store:SetAsync("test_key", Users:parse(entity).value)
				return (store:GetAsync("test_key"))
			end)
			expectSame(Users:parse(loaded).value, entity)
			expectSame(roundTrip(Users, { balance = 0, cash = 2 }).banned, false)
			expectSame(Users:parse({ balance = 0, cash = 2.5 }).errors[1].path, "cash")
		end)

		it("fills and coerces settings", function()
			local Settings = throughJson({
				lang = { type = "string", optional = true, default = "en" },
				enabled = { type = "boolean", coerce = true },
			})
			expectSame(Settings:parse({ enabled = "true" }).value, { lang = "en", enabled = true })
		end)

		it("normalises a profile", function()
			local Profile = createCodec({
				email = { type = "string", transform = { "trim", "lowercase" } },
				tags = { type = "array", of = "unknown", transform = { each = tostring } },
				codes = { type = "array", of = { type = "string", coerce = true }, transform = { each = "uppercase" } },
			})
			expectSame(
				Profile:parse({ email = " Ada@Example.com ", tags = { 1, true }, codes = { 7, "b" } }).value,
				{ email = "ada@example.com", tags = { "1", "true" }, codes = { "7", "B" } }
			)
		end)

		it("tells vehicles apart by their tag", function()
			local variants = { car = { hp = "number", gear = "integer" }, bike = { gear = "integer" } }
			expectVerdicts(
				{ dto = { type = "union", tag = "tag", variants = variants } },
				{ dto = { tag = "car", hp = 250, gear = 4 } },
				{ dto = { tag = "car", gear = 4 } }
			)
		end)

		it("takes a custom validator and a custom coercer", function()
			expectSame(createCodec({ type = "number", check = isEven }):validate(3)[1].message, "must be even")
			local function fromJson(text)
				local ok, value = pcall(serde.decode, "json", text)
				return if ok then value else nil, "could not parse json"
			end
			local codec = createCodec({ type = "array", of = "u8", coerce = fromJson })
			expectSame(codec:parse("[1,2]").value, { 1, 2 })
			expectSame(codec:parse("[1,").errors, { { path = "", message = "could not parse json", value = "[1," } })
		end)
	end)

	describe("class-validator's other decorators", function()
		local even = { type = "integer", check = isEven }
		local predicate = { type = "unknown", check = isEven }
		local id = { type = "string", template = "user:${int}:${string}" }
		for name, case in
			{
				Nested = { { pet = { age = even } }, { pet = { age = 2 } }, { pet = { age = 3 } } },
				ArrayElements = { { type = "array", of = even, min = 1, max = 2 }, { 2 }, { 2, 3 } },
				IsTuple = { { type = "tuple", items = { id, even } }, { "user:1:a", 2 }, { "user:1:a", 2, 4 } },
				IsLiteral = { { type = "literal", values = { "a", 1 } }, 1, "b" },
				IsTemplateLiteral = { id, "user:1:a", "user:a:1" },
				RecordEntries = { { type = "record", key = id, value = even }, { ["user:1:"] = 2 }, { user = 2 } },
				MapEntries = { { type = "map", key = even, value = id }, { [2] = "user:1:" }, { [3] = "user:1:" } },
				SetElements = { { type = "set", of = even }, { [2] = true }, { [3] = true } },
				IsReadonly = { { type = "array", of = "u8", readonly = true }, table.freeze({ 1 }), { 1 } },
				Union = { { type = "anyOf", of = { id, predicate } }, 2, 3 },
				ExclusiveUnion = { { type = "oneOf", of = { "u8", predicate } }, 3, 2 },
				Intersect = { { type = "allOf", of = { "u8", predicate } }, 2, 3 },
			}
		do
			it(`has a table for @{name}`, function()
				expectVerdicts(table.unpack(case))
			end)
		end
	end)
end

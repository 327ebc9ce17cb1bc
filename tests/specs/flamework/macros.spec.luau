local demo = require("../oracle/demo")
local game = require("./game")
local support = require("../../support")
local Keywire, expectSame = support.Keywire, support.expectSame

local LAYER = "ReplicatedStorage.rbxts_include.node_modules.@rbxts.keywire.out.flamework"
local UNORDERED = { struct = true, union = true, anyOf = true, literal = true, enum = true }

-- A copy of metadata with its fields, members and values in another order, as another compilation might give them.
local function reorder(metadata, random, isField)
	if type(metadata) ~= "table" then
		return metadata
	end
	local copy = {}
	for index, part in metadata do
		if not isField and UNORDERED[metadata[1]] and type(part) == "table" then
			local list = {}
			for at, item in part do
				list[at] = reorder(item, random, metadata[1] == "struct")
			end
			copy[index] = random:shuffle(list)
		else
			copy[index] = reorder(part, random)
		end
	end
	return copy
end

return function()
	describe("schemaOf", function()
		it("gives the serializer's demo type the bytes of the schema written by hand", function()
			local value = table.clone(demo.value)
			-- Tables in a set have no order of their own.
			value.set = { [{ type = "number", value = 2 }] = true }
			local codec = game.load("schemas").demo
			local packed = codec:serialize(value)
			local byHand = table.clone(demo.schema)
			byHand.unknown = "unknown"
			expectSame(packed, Keywire.createCodec(byHand):serialize(value))
			local result = codec:deserialize(packed.buffer, packed.blobs)
			expectSame({ result.ok, result.value.tupleWithRest }, { true, value.tupleWithRest })
			value.blob = "not an Instance"
			expectSame(codec:validate(value)[1].path, "blob")
		end)

		it("gives plain tables, also for what the serializer leaves unchecked or cannot read", function()
			expectSame(game.load("schemas").beyond, {
				part = { type = "Instance", class = "BasePart" },
				maybeModel = { type = "Instance", class = "Model", optional = true },
				datatypes = { type = "tuple", items = { "Vector2", "UDim2", "buffer" } },
				either = { type = "anyOf", of = { "CFrame", "Color3" } },
				list = { type = "array", of = "u8" },
				shortTuple = { type = "tuple", items = { "string", { type = "boolean", optional = true } } },
				record = { type = "record", value = "u16" },
				typed = { type = "struct", fields = { type = "string" } },
				maybeStruct = { type = "struct", fields = { x = "f64" }, optional = true },
				result = {
					type = "union",
					tag = "ok",
					variants = { { value = false, fields = {} }, { value = true, fields = { value = "string" } } },
				},
				mixed = { type = "anyOf", of = { "boolean", "string", { type = "enum", enum = "Axis" } } },
				growing = { type = "anyOf", of = { { a = "string", b = "string" }, { a = "string" } } },
			})
		end)

		it("gives one schema for two spellings that the compiler orders differently", function()
			local schemas = game.load("schemas")
			expect(pcall(expectSame, schemas.forward.metadata, schemas.backward.metadata)).to.equal(false)
			expectSame(schemas.forward.schema, schemas.backward.schema)
		end)

		it("gives one schema for any order of fields and members", function()
			local schemas, realm = game.load("schemas")
			local schemaOf, random = realm:require(LAYER).schemaOf, support.random(1)
			for _, metadata in { schemas.demoMetadata, schemas.forward.metadata } do
				local changed = 0
				for _ = 1, 50 do
					local reordered = reorder(metadata, random)
					changed += if pcall(expectSame, reordered, metadata) then 0 else 1
					expectSame(schemaOf(reordered), schemaOf(metadata))
				end
				expect(changed > 40).to.equal(true)
			end
		end)
	end)

	describe("an interface of messages", function()
		it("gives the table that one would write", function()
			local text = { type = "string", optional = true }
			expectSame(game.load("network").messages, {
				["0"] = { from = "both", data = { text = "string" } },
				["1"] = { from = "server", data = "u8", unreliable = true },
				["2"] = { from = "client", data = "u16", reply = "boolean", rate = { perSecond = 2 } },
				["3"] = { from = "server", reply = true, timeout = 3 },
				["4"] = { from = "both", args = { text, "u8", { type = "boolean", optional = true }, text } },
				["5"] = { from = "client", args = { text, "u8" }, replies = { text, "u8" } },
				["6"] = { from = "client", args = { "i8", "i8" }, unreliable = "latest" },
				Count = { from = "both", reply = "u8" },
				Wave = { from = "both" },
			})
		end)

		it("refuses a function type with a rest parameter", function()
			support.expectError(game.load("network").withRest, "messages.Log.args: needs a fixed number of values")
		end)
	end)

	describe("a macro call that no transformer expanded", function()
		it("says what to install", function()
			local _, realm = game.load("promises")
			for _, name in { "schemaOf", "messagesOf", "createNetworkOf" } do
				local message = support.expectError(realm:require(LAYER)[name], `[Keywire] {name}: `)
				expect(string.find(message, "npm install .* rbxts%-transformer%-flamework")).to.be.ok()
			end
		end)
	end)
end

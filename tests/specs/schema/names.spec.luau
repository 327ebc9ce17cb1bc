local bytes = require("../codec/bytes")
local randomSchema = require("../../support/schemas")
local support = require("../../support")
local Keywire, expectSame, expectError = support.Keywire, support.expectSame, support.expectError
local createCodec = Keywire.createCodec

local function expectMistake(definitions, data, text)
	expectError(function()
		Keywire.createLoopback({ definitions = definitions, messages = { Say = { from = "client", data = data } } })
	end, text)
end

return function()
	describe("a short form", function()
		it("has the layout of the long one", function()
			local maybe = { type = "u8", optional = true }
			for short, long in
				{
					["u8?"] = maybe,
					["u8??"] = maybe,
					["u8?[]"] = { type = "array", of = maybe },
					["u8[]?"] = { type = "array", of = "u8", optional = true },
					["u8[][]"] = { type = "array", of = { type = "array", of = "u8" } },
				}
			do
				expectSame(createCodec(short).signature, createCodec(long).signature)
			end
		end)

		it("takes the options of the long one, but none that contradicts it", function()
			expectSame(#createCodec({ type = "u8[]", max = 1 }):validate({ 1, 2 }), 1)
			expectMistake(nil, { type = "u8?", optional = false }, 'data.optional: is already set by the type "u8?".')
			expectMistake(nil, { type = "Player", class = "Part" }, "data.class: is already set")
			expectMistake(nil, "strng[]?", 'messages.Say.data: unknown type "strng[]?". Did you mean "string[]?"?')
		end)

		it("reads an optional Player who did not arrive as nil, through any names", function()
			local player = support.Instance.new("Player")
			local definitions = { Who = { type = "Player", message = "is nobody." }, Friend = "Who" }
			for name, isOk in { ["Player?"] = true, ["Friend?"] = true, Player = false, Friend = false } do
				local codec = createCodec({ type = name, definitions = definitions })
				expectSame(codec:deserialize(codec:serialize(player).buffer, {}).ok, isOk)
				expectSame(#codec:validate(support.Instance.new("Part")), 1)
			end
			local list = createCodec("Player[]?")
			expectSame(list:deserialize(list:serialize({ player }).buffer, {}).ok, false)
		end)
	end)

	describe("a definition's name", function()
		it("serves every message of a network, and other definitions", function()
			local wire = Keywire.createLoopback({
				definitions = { Item = { id = "u16", inside = "Bag?" }, Bag = "Item[]" },
				messages = { Bag = { from = "client", data = "Bag" } },
			})
			local sent, heard = { { id = 1, inside = { { id = 2 } } }, { id = 3 } }, nil
			wire.server:on("Bag", function(_, bag)
				heard = bag
			end)
			wire:join("Ada"):emit("Bag", sent)
			wire:step(1 / 60)
			expectSame(heard, sent)
		end)

		it("serves in args, and as a vector's component", function()
			local wire = Keywire.createLoopback({
				definitions = { Stud = "i16", Cell = { type = "Vector3", of = "Stud" } },
				messages = { Dig = { from = "client", args = { "Stud?", "Cell" } } },
			})
			local cell, heard = support.Vector3.new(1, -2, 3), nil
			wire.server:on("Dig", function(_, depth, at)
				heard = { depth = depth, at = at }
			end)
			wire:join("Ada"):emit("Dig", nil, cell)
			wire:step(1 / 60)
			expectSame(heard, { at = cell })
		end)

		it("has the bytes of the schema written out", function()
			for seed = 1, 100 do
				local schema, make = randomSchema(support.random(seed), { depth = 2 })
				local named = createCodec({ type = "Thing[]", definitions = { Thing = "Other", Other = schema } })
				local long, list = createCodec({ type = "array", of = schema }), { make(), make() }
				expectSame(named.signature, long.signature)
				expectSame(bytes.toHex(named:serialize(list).buffer), bytes.toHex(long:serialize(list).buffer))
			end
		end)

		it("keeps the quick path", function()
			local compilePayload = support.realm:require("ReplicatedStorage.Keywire.codec.Payload").compilePayload
			local schema = { type = "Hit", definitions = { Hit = { id = "Id?" }, Id = "u16" } }
			expectSame(compilePayload(schema, "data", "Hit").quick.write({ id = 1 }, buffer.create(8), 0), 3)
		end)

		it("has the same bytes whatever the definitions of a cycle are called", function()
			local function signatureWith(outer, inner)
				local definitions = { [outer] = { list = `{inner}[]` }, [inner] = { id = "u8", back = `{outer}?` } }
				return createCodec({ type = outer, definitions = definitions }).signature
			end
			expectSame(signatureWith("A", "B"), signatureWith("B", "A"))
		end)

		it("is optional once, and takes the options of every type", function()
			local definitions = { Note = "string?" }
			expectSame(createCodec({ type = "Note?", definitions = definitions }).signature, "string?")
			local trimmed = createCodec({ type = "Note", transform = "trim", definitions = definitions })
			expectSame(trimmed:parse(" a ").value, "a")
		end)

		it("never hides a built-in type", function()
			expectMistake({ string = "u8" }, "u8", "definitions.string: is a built-in type.")
			expectMistake({ Player = { name = "string" } }, "u8", "definitions.Player: is a built-in type.")
			local own = createCodec({
				type = "struct",
				fields = { bare = "string", named = { type = "ref", name = "string" } },
				definitions = { string = "u8" },
			})
			expectSame(own:validate({ bare = "a", named = 1 }), {})
		end)

		it("is checked where it is defined, used or not", function()
			expectMistake({ Item = { id = "u9" } }, "u8", "definitions.Item.id: unknown type")
			expectMistake({ Item = { type = "u8", default = -1 } }, "u8", "definitions.Item.default: does not fit")
			expectMistake({ A = "B?", B = "A" }, "u8", "refers to itself with no table between.")
			expectMistake({ ["Item[]"] = "u8" }, "u8", 'a name cannot be empty, or end in "?" or "[]".')
			expectMistake({ Item = "u8" }, "Itme[]", 'Did you mean "Item[]"?')
		end)
	end)

	describe("a string that counts characters", function()
		local name = { type = "string", count = "characters", min = 2, max = 3 }

		it("is held to its bounds both ways, alone, in a list and as a key", function()
			local function shapesOf(schema, text)
				return {
					{ schema, text },
					{ { type = "array", of = schema }, { "ab", text } },
					{ { type = "record", key = schema, value = "u8" }, { [text] = 1 } },
				}
			end
			for _, letter in { "a", "é", "😀" } do
				for count = 0, 5 do
					local text, fits = string.rep(letter, count), count == 2 or count == 3
					for index, shape in shapesOf(name, text) do
						local codec, value = createCodec(shape[1]), shape[2]
						local unbounded = createCodec(shapesOf("string", text)[index][1])
						expectSame(#codec:validate(value) == 0, fits)
						expectSame((pcall(codec.serialize, codec, value)), fits)
						expectSame(codec:deserialize(unbounded:serialize(value).buffer).ok, fits)
					end
				end
			end
		end)

		it("says what it counted", function()
			expectError(function()
				createCodec(name):serialize("éééé")
			end, "4 characters is over the limit of 3.")
			local packed = createCodec("string"):serialize("😀")
			expectSame(
				createCodec(name):deserialize(packed.buffer).errors[1].message,
				"1 character is under the minimum of 2."
			)
			expectMistake(nil, { type = "string", count = "characters", utf8 = false }, "data.count: only UTF-8 has")
		end)
	end)
end

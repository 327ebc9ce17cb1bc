local randomSchema = require("./randomSchema")
local support = require("../../support")
local createCodec, expectSame = support.Keywire.createCodec, support.expectSame

local function forEachCase(check)
	for seed = 1, 300 do
		local random = support.random(seed)
		local schema, make = randomSchema(random, 3)
		check(createCodec(schema), make(), `seed {seed}`, random)
	end
end

return function()
	describe("a random schema", function()
		it("validates, parses and round-trips its own values", function()
			forEachCase(function(codec, value, label)
				expectSame(codec:validate(value), {}, label)
				expectSame(codec:parse(value), { ok = true, value = value }, label)
				expectSame(codec:deserialize(codec:serialize(value).buffer), { ok = true, value = value }, label)
			end)
		end)

		it("notices that its bytes were cut short", function()
			forEachCase(function(codec, value, label, random)
				local text = buffer.tostring(codec:serialize(value).buffer)
				if text ~= "" then
					local cut = buffer.fromstring(string.sub(text, 1, random:integer(0, #text - 1)))
					expectSame(
						string.match(codec:deserialize(cut).errors[1].message, "end too soon"),
						"end too soon",
						label
					)
				end
			end)
		end)

		it("refuses changed bytes, or reads a valid value that has just those bytes", function()
			forEachCase(function(codec, value, label, random)
				local text = buffer.tostring(codec:serialize(value).buffer)
				for _ = 1, math.min(#text, 8) do
					local changed = buffer.fromstring(text)
					buffer.writeu8(changed, random:integer(0, #text - 1), random:integer(0, 255))
					local result = codec:deserialize(changed)
					if result.ok then
						expectSame(codec:validate(result.value), {}, label)
						expectSame(codec:serialize(result.value).buffer, changed, label)
					end
				end
			end)
		end)
	end)
end

local support = require("../../support")
local trips = require("./trips")
local CFrame, Vector2, Vector3 = support.CFrame, support.Vector2, support.Vector3
local createCodec, expectSame, expectError = support.Keywire.createCodec, support.expectSame, support.expectError

local UNIT = { type = "Vector3", unit = true }

local function vectorOf(of)
	return { type = "Vector3", of = of }
end

local function drawDirection(random)
	local x, y, z = random:number(-1, 1), random:number(-1, 1), random:number(-1, 1)
	return Vector3.new(x, y, z) / math.sqrt(x * x + y * y + z * z)
end

local function distance(a, b)
	local squares = 0
	for index, number in a do
		squares += (number - b[index]) ^ 2
	end
	return math.sqrt(squares)
end

local function degreesBetween(a, b)
	return math.deg(2 * math.asin(distance({ a:GetComponents() }, { b:GetComponents() }) / math.sqrt(8)))
end

local function roundTrip(codec, value)
	return codec:deserialize(codec:serialize(value).buffer).value
end

return function()
	describe("a vector with `of`", function()
		it("rounds a fraction to the nearest whole number, or step", function()
			expectSame((trips.send(vectorOf("i16"), Vector3.new(1.4, -2.5, 32767.25))), Vector3.new(1, -3, 32767))
			local halves = { type = "Vector2", of = { type = "f32", min = 0, max = 10, step = 0.5 } }
			expectSame({ trips.send(halves, Vector2.new(1.3, 10)) }, { Vector2.new(1.5, 10), "03 14" })
		end)

		it("takes a component at a bound that no f32 equals", function()
			for _, name in { "f32", "f64" } do
				trips.expectExact(vectorOf({ type = name, min = -0.1, max = 0.1 }), Vector3.new(0.1, -0.1, 0))
			end
		end)

		it("refuses what does not fit, with its path", function()
			for _, y in { 255.5, -1, 0 / 0, math.huge } do
				local schema = { at = vectorOf("u8") }
				trips.expectUnsendable(schema, { at = Vector3.new(0, y, 0) }, "at: expected Y to be from 0 to 255")
			end
			trips.expectUnsendable(vectorOf("f16"), Vector3.new(0, 0, 70000), "expected Z")
			trips.expectUnsendable(vectorOf("u8"), Vector2.new(0, 0), "a Vector3")
			trips.expectUnreadable({ at = vectorOf({ type = "u8", max = 9 }) }, "01 0a 01", "at: expected")
			trips.expectUnreadable({ type = "Vector2", of = "f64" }, string.rep("7f ", 15) .. "7f", "a finite f32")
		end)
	end)

	describe("a direction", function()
		it("comes back within 0.004 degrees", function()
			local codec, random = createCodec(UNIT), support.random(1)
			for _ = 1, 5000 do
				local sent = drawDirection(random)
				local back = roundTrip(codec, sent)
				local degrees = math.deg(distance({ sent.X, sent.Y, sent.Z }, { back.X, back.Y, back.Z }))
				assert(degrees <= 0.004, degrees)
			end
		end)

		it("refuses another length", function()
			for _, x in { 0, 1.1, 0 / 0 } do
				trips.expectUnsendable({ aim = UNIT }, { aim = Vector3.new(x, 0, 0) }, "aim: expected a direction")
			end
			trips.expectUnreadable(UNIT, "00 80 00 00", "no direction")
		end)
	end)

	describe("a compact CFrame", function()
		for bits, most in { [4] = 20, [8] = 1.1, [10] = 0.28, [12] = 0.07, [16] = 0.005 } do
			it(`keeps a rotation within {most} degrees in {bits} bits`, function()
				local codec, random = createCodec({ type = "CFrame", rotationBits = bits }), support.random(bits)
				for turn = 1, 1500 do
					-- A third of a turn about a diagonal has four equal components, which is the worst case.
					local isNearWorst = turn % 2 == 0
					local axis = drawDirection(random) + Vector3.new(1, 1, 1) * (if isNearWorst then 20 else 0)
					local angle = if isNearWorst then random:number(2, 2.2) else random:number(-4, 4)
					local sent = CFrame.fromAxisAngle(axis / distance({ axis.X, axis.Y, axis.Z }, { 0, 0, 0 }), angle)
					local degrees = degreesBetween(sent, roundTrip(codec, sent))
					assert(degrees <= most, degrees)
				end
			end)
		end

		it("refuses a position that does not fit", function()
			local schema = { pose = { type = "CFrame", position = vectorOf("i8") } }
			trips.expectUnsendable(schema, { pose = CFrame.new(0, 0, 128) }, "pose: expected Z to be from -128 to 127")
		end)

		it("takes a rotation that has drifted, and gives back a true one near it", function()
			local random = support.random(2)
			for _ = 1, 300 do
				local turned = CFrame.fromAxisAngle(drawDirection(random), random:number(-4, 4))
				local numbers, scale = { turned:GetComponents() }, random:number(0.98, 1.02)
				for index = 4, 12 do
					numbers[index] = numbers[index] * scale + random:number(-0.005, 0.005)
				end
				for _, schema in { "CFrame", { type = "CFrame", rotationBits = 16 } } :: { any } do
					local degrees = degreesBetween(turned, (trips.send(schema, CFrame.new(table.unpack(numbers)))))
					assert(degrees < 1, degrees)
				end
			end
		end)
	end)

	describe("a compact schema", function()
		it("reads any bytes as a valid value or an error", function()
			local random = support.random(3)
			local pose = { type = "CFrame", position = vectorOf("f16"), rotationBits = 10 }
			for schema, size in { [UNIT] = 4, [vectorOf("f64")] = 24, [vectorOf("i32")] = 12, [pose] = 10 } do
				local codec, source, read = createCodec(schema), buffer.create(size), 0
				for _ = 1, 500 do
					for at = 0, size - 1 do
						buffer.writeu8(source, at, random:integer(0, 255))
					end
					local result = codec:deserialize(source)
					if result.ok then
						read += 1
						expectSame(codec:validate(result.value), {})
					end
				end
				assert(read > 20, read)
			end
		end)

		it("names a mistake in its options", function()
			for text, schema in
				{
					["schema.of: expected a number type"] = vectorOf("string"),
					["with no options but"] = vectorOf({ type = "u8", default = 1 }),
					["schema.unit"] = { type = "Vector2", unit = true },
					["schema.finite"] = { type = "Vector3", of = "f16", finite = false },
					["schema.position"] = { type = "CFrame", position = { type = "Vector2", of = "u8" } },
					["schema.rotationBits"] = { type = "CFrame", rotationBits = 3 },
					["schema.of: cannot be a key"] = { type = "set", of = UNIT },
					["schema.key: cannot be a key"] = { type = "map", key = vectorOf("u8"), value = "u8" },
				}
			do
				expectError(function()
					createCodec(schema)
				end, text)
			end
		end)
	end)
end

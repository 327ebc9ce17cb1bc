local support = require("../../support")
local trips = require("./trips")
local CFrame, Vector3, expectSame = support.CFrame, support.Vector3, support.expectSame

local function expectKept(value)
	local back, hex = trips.send("CFrame", value)
	support.expectNear({ back:GetComponents() }, { value:GetComponents() }, 1e-6)
	return hex
end

return function()
	describe("a CFrame", function()
		it("keeps any rotation to within a millionth", function()
			expectKept(CFrame.new(1, -2, 3e6) * CFrame.Angles(0.3, 1.1, -0.7))
			local random = support.random(4)
			for _ = 1, 300 do
				local x, y, z = random:number(-1, 1), random:number(-1, 1), random:number(-1, 1)
				local axis = Vector3.new(x, y, z) / math.sqrt(x * x + y * y + z * z)
				for _, angle in { random:number(-7, 7), math.pi, 1e-5 } do
					expectKept(CFrame.fromAxisAngle(axis, angle))
				end
			end
		end)

		it("takes one byte for each of the 24 aligned rotations, half turns included", function()
			local seen, count, quarter = {}, 0, math.pi / 2
			for turns = 0, 63 do
				local hex =
					expectKept(CFrame.Angles(turns % 4 * quarter, turns // 4 % 4 * quarter, turns // 16 * quarter))
				expectSame(#hex, 2)
				count += if seen[hex] then 0 else 1
				seen[hex] = true
			end
			expectSame(count, 24)
			trips.expectExact("CFrame", CFrame.identity, "00")
			trips.expectExact("CFrame", CFrame.new(1, 0, 0), "01 00 00 80 3f 00 00 00 00 00 00 00 00")
		end)

		it("refuses NaN, and a matrix that is no rotation", function()
			trips.expectUnsendable("CFrame", CFrame.new(0 / 0, 0, 0), "a finite position")
			for _, scale in { 2, 0, -1, 0 / 0 } do
				trips.expectUnsendable("CFrame", CFrame.new(0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, scale), "a rotation")
			end
			trips.expectUnreadable("CFrame", "60", "no rotation")
			trips.expectUnreadable("CFrame", "02 00 00 c0 7f 00 00 00 00 00 00 00 00", "no rotation")
		end)

		it("reads random bytes as a true rotation or an error", function()
			local codec, random, read = support.Keywire.createCodec("CFrame"), support.random(5), 0
			for _ = 1, 2000 do
				local source = buffer.create(13)
				buffer.writeu8(source, 0, 2 + 4 * random:integer(0, 3))
				for at = 1, 9, 4 do
					buffer.writef32(source, at, random:number(-1, 1))
				end
				local result = codec:deserialize(source)
				if result.ok then
					read += 1
					expectSame(codec:validate(result.value), {})
				end
			end
			expect(read > 100 and read < 1900).to.equal(true)
		end)
	end)
end

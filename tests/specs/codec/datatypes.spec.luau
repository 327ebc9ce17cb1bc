local support = require("../../support")
local trips = require("./trips")
local Color3, ColorSequence, NumberRange = support.Color3, support.ColorSequence, support.NumberRange
local NumberSequence, Keypoint = support.NumberSequence, support.NumberSequenceKeypoint
local UDim, UDim2, expectSame = support.UDim, support.UDim2, support.expectSame

local RED, BRIGHT = Color3.new(1, 0, 0), Color3.new(table.unpack({ 2, 0.123, -1 }))

local function fadeFromRed(color)
	return ColorSequence.new({ support.ColorSequenceKeypoint.new(0, RED), support.ColorSequenceKeypoint.new(1, color) })
end

local SAMPLES = {
	buffer = buffer.fromstring("\0\255"),
	CFrame = support.CFrame.new(1, 2, 3),
	Color3 = RED,
	ColorSequence = fadeFromRed(Color3.fromRGB(1, 2, 3)),
	NumberSequence = NumberSequence.new({ Keypoint.new(0, 1), Keypoint.new(1, 5) }),
	UDim = UDim.new(0.3, -2 ^ 31),
	UDim2 = UDim2.new(0.1, 2, -0.3, 70000),
	NumberRange = NumberRange.new(-1.5, 0.1),
	BrickColor = support.BrickColor.new("Really red"),
}

return function()
	for name, sample in SAMPLES do
		describe(`a {name}`, function()
			it("comes back the same, and refuses other types and short bytes", function()
				trips.expectExact({ type = "array", of = { value = name } }, { { value = sample }, { value = sample } })
				trips.expectUnsendable({ value = name }, { value = {} }, `value: expected a {name}, got a table`)
				local _, hex = trips.send(name, sample)
				for length = 0, #hex - 2, 3 do
					trips.expectUnreadable(name, string.sub(hex, 1, length), "end too soon")
				end
			end)
		end)
	end

	describe("a colour", function()
		it("keeps every 8-bit value exactly, and rounds others to the nearest", function()
			for level = 0, 255 do
				local hex = string.format("%02x %02x 00", level, 255 - level)
				trips.expectExact("Color3", Color3.fromRGB(level, 255 - level, 0), hex)
			end
			expectSame(trips.send("Color3", Color3.new(0.999, 0.001, 0)), RED)
		end)

		it("is never clamped, and is exact when precise", function()
			trips.expectUnsendable("Color3", BRIGHT, 'set "precise"')
			trips.expectUnsendable("ColorSequence", fadeFromRed(BRIGHT), "keypoint 2: expected channels")
			trips.expectExact({ type = "Color3", precise = true }, BRIGHT)
			trips.expectExact({ type = "ColorSequence", precise = true }, fadeFromRed(BRIGHT))
			trips.expectUnreadable({ type = "Color3", precise = true }, string.rep("ff ", 12), "finite channels")
		end)
	end)

	describe("a sequence", function()
		it("keeps its envelopes", function()
			local sent = NumberSequence.new({ Keypoint.new(0, 1, 0.25), Keypoint.new(0.5, 2), Keypoint.new(1, 3) })
			local back = trips.send("NumberSequence", sent)
			expectSame(back, sent)
			expectSame(back.Keypoints[1].Envelope, 0.25)
		end)

		it("refuses keypoints that Roblox would", function()
			trips.expectUnreadable("ColorSequence", "15", "2 to 20 keypoints, got 21")
			trips.expectUnreadable("ColorSequence", "02" .. string.rep("00", 14), "keypoint 2: expected times")
			trips.expectUnreadable("NumberSequence", "00 02" .. string.rep("ff", 16), "keypoint 1: expected times")
		end)
	end)

	describe("the limits of a data type", function()
		it("hold in both directions", function()
			trips.expectUnsendable("UDim2", UDim2.new(0, 1, 0 / 0, 1), "a finite scale")
			trips.expectUnreadable("UDim", "00 00 80 7f 00 00 00 00", "a finite scale")
			trips.expectUnsendable("NumberRange", NumberRange.new(0, math.huge), "a finite range")
			trips.expectExact({ type = "NumberRange", finite = false }, NumberRange.new(0, math.huge))
			trips.expectUnreadable("NumberRange", "00 00 80 3f 00 00 00 00", "from low to high")
			trips.expectUnreadable("BrickColor", "ff ff", "no BrickColor has the number 65535")
			trips.expectUnsendable({ type = "buffer", max = 1 }, SAMPLES.buffer, "over the limit of 1")
			trips.expectUnreadable({ type = "buffer", max = 1 }, "02 00 00", "over the limit of 1")
			trips.expectExact("buffer", buffer.create(65535))
		end)
	end)
end

-- Roblox does not say what a value costs on a remote, but it drops an unreliable call that is too large. So a value
-- weighs as much as the padding that it displaces from the largest call that arrives.
local waitFor = require("./waitFor")

local ReplicatedStorage = game:GetService("ReplicatedStorage")
local weighBlobs = require(ReplicatedStorage.Keywire.network.protocol.weighBlobs).weighBlobs

local COPIES = 8
-- Within these, the padding's own length takes the same bytes.
local LEAST_PADDING, MOST_PADDING = 128, 2048
local TRIES = 3
local ROUND_TRIP_SECONDS = 0.3

local SAMPLES = {
	{ "boolean", true },
	{ "number", math.pi },
	{ "string", "twelve bytes" },
	{ "buffer", buffer.fromstring("twelve bytes") },
	{ "list", { math.pi, math.pi } },
	{ "dictionary", { key = math.pi } },
	{ "Instance", ReplicatedStorage.Keywire },
	{ "EnumItem", Enum.KeyCode.ButtonA },
	{ "BrickColor", BrickColor.new("Really red") },
	{ "Vector2", Vector2.new(0.1, 0.2) },
	{ "Vector3", Vector3.new(0.1, 0.2, 0.3) },
	{ "Color3", Color3.new(0.1, 0.2, 0.3) },
	{ "UDim", UDim.new(0.1, 2) },
	{ "UDim2", UDim2.new(0.1, 2, 0.3, 4) },
	{ "NumberRange", NumberRange.new(0.1, 0.2) },
	{ "CFrame", CFrame.new(0.1, 0.2, 0.3) * CFrame.Angles(0.1, 0.2, 0.3) },
	{ "NumberSequence", NumberSequence.new(0.1, 0.2) },
	{ "ColorSequence", ColorSequence.new(Color3.new(0.1, 0.2, 0.3), Color3.new(0.3, 0.2, 0.1)) },
}

return function(check, player, probe)
	local arrived, lastId = {}, 0
	local listening = probe.OnServerEvent:Connect(function(_, kind, id)
		if kind == "arrived" then
			arrived[id] = true
		end
	end)

	local function arrives(values, padding)
		lastId += 1
		-- A string, so that every id takes the same bytes.
		local id = string.format("%04d", lastId)
		for _ = 1, TRIES do
			pcall(probe.Unreliable.FireClient, probe.Unreliable, player, id, string.rep("x", padding), values)
			task.wait(ROUND_TRIP_SECONDS)
			if arrived[id] then
				return true
			end
		end
		return false
	end

	--- The most padding that arrives beside `values`, or false when the search finds no limit in its range.
	local function findRoom(values)
		local fits, tooLarge = LEAST_PADDING, MOST_PADDING
		while tooLarge - fits > 1 do
			local padding = (fits + tooLarge) // 2
			if arrives(values, padding) then
				fits = padding
			else
				tooLarge = padding
			end
		end
		return fits > LEAST_PADDING and tooLarge < MOST_PADDING and fits
	end

	local rooms = {}
	for index, sample in SAMPLES do
		task.spawn(function()
			rooms[index] = findRoom(table.create(COPIES, sample[2]))
		end)
	end
	local emptyRoom = findRoom({})
	for index, sample in SAMPLES do
		check(`The weight of {sample[1]}`, function()
			waitFor("its measure", function()
				return rooms[index] ~= nil
			end, 30)
			assert(emptyRoom and rooms[index], "no limit was found: every call arrived, or none did")
			local measured = (emptyRoom - rooms[index]) / COPIES
			local assumed = weighBlobs(table.create(COPIES, sample[2])) / COPIES
			local text = `{measured} bytes, where Keywire allows {assumed}`
			assert(measured <= assumed, text)
			return text
		end)
	end
	listening:Disconnect()
end

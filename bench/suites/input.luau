-- A key event from UserInputService to its listener, interpreted, and what input costs in memory.
local Place = require("../../tests/place")
local bindings = require("../input/bindings")
local listeners = require("../input/listeners")
local memory = require("../harness/memory")
local mover = require("../input/mover")
local race = require("../harness/race")
local typist = require("../input/typist")

local IDLE_FRAMES = 20_000
local PRESSES_A_FRAME = 1_000
-- The heap is read in whole kilobytes, between steps of the collector. One byte kept for each event would be 977.
local FLAT_KILOBYTES = 64

local function measureSpeed(report: any)
	local seconds = race({
		small = typist(listeners.keywire(bindings.small(), "Play")),
		large = typist(listeners.keywire(bindings.large(), "Play")),
		smallChords = typist(listeners.keywire(bindings.smallChords(), "Ctrl"), "LeftControl"),
		largeChords = typist(listeners.keywire(bindings.large(), "Ctrl"), "LeftControl"),
		gameJoy = typist(listeners.gameJoy),
		floor = typist(listeners.bare(1)),
		gameJoyFloor = typist(listeners.bare(#bindings.KEYS)),
	})
	local function addTime(measure: string, secondsAPress: number)
		report:add(measure, secondsAPress / 2 * 1e6, "us")
	end
	addTime("Key event: Keywire, 50 actions", seconds.small)
	addTime("Key event: Keywire, 500 actions", seconds.large)
	addTime("Key event: GameJoy, 50 actions", seconds.gameJoy)
	addTime("Key event: the place alone, 1 connection", seconds.floor)
	addTime("Key event: the place alone, 50 connections", seconds.gameJoyFloor)

	local own = seconds.small - seconds.floor
	report:add("Speed over GameJoy", seconds.gameJoy / seconds.small, "x", { atLeast = 16 })
	report:add("Speed over GameJoy, less the floors", (seconds.gameJoy - seconds.gameJoyFloor) / own, "x")
	report:add("Time with 500 actions over 50", seconds.large / seconds.small, "x", { atMost = 1.2 })
	report:add("Time with 500 actions over 50, less the floor", (seconds.large - seconds.floor) / own, "x")
	local chords = seconds.largeChords / seconds.smallChords
	report:add("Time with 500 actions over 50, typing chords", chords, "x", { atMost = 1.2 })
end

local function measureMotion(report: any, measure: string, motion: mover.Motion)
	local seconds = race({ keywire = mover.workload(motion, true), floor = mover.workload(motion, false) })
	report:add(`{measure}: Keywire`, seconds.keywire * 1e6, "us")
	report:add(`{measure}: the place alone`, seconds.floor * 1e6, "us")
end

local function bytesAFrame(place: any): number
	return memory.allocated(function()
		place:step()
	end, IDLE_FRAMES)
end

local function measureIdleFrames(report: any)
	local place = Place.new({ nativeVectors = true })
	local client = place:join()
	local empty = bytesAFrame(place)
	local function addBytes(measure: string)
		report:add(measure, math.round(bytesAFrame(place) - empty), "B", { atMost = 0 })
	end

	local control = client:service("RunService").Heartbeat:Connect(function()
		return {}
	end)
	assert(bytesAFrame(place) - empty >= 1, "the meter missed a table made each frame")
	control:Disconnect()

	local heard = 0
	local input = listeners.keywire(bindings.large(), "Play")(client, function()
		heard += 1
	end)
	report:add("Allocated by an empty frame of the place", math.round(empty), "B")
	addBytes("Allocated beyond that by an idle frame")
	client:press("E")
	addBytes("Allocated beyond that with a key held")
	assert(heard == 1 and input:isPressed("PlayE"), "the key was not held throughout")
end

local function measureGrowth(report: any)
	local workload = typist(listeners.keywire(bindings.small(), "Play"))
	local function send(events: number)
		for _ = 1, events / 2 / PRESSES_A_FRAME do
			workload.run(PRESSES_A_FRAME)
			workload.verify(PRESSES_A_FRAME)
		end
	end
	-- Fills what is bounded, such as each action's press buffer.
	send(10_000)
	local growth = memory.retained(function()
		send(1_000_000)
	end)
	-- Used once more, so that the collector cannot have taken the input and any leak with it.
	send(2 * PRESSES_A_FRAME)
	report:add("Heap growth over a million events", growth, "KB", { atMost = FLAT_KILOBYTES })
end

return function(report: any)
	measureSpeed(report)
	measureMotion(report, "Mouse move", mover.mouse)
	measureMotion(report, "Stick event", mover.stick)
	measureIdleFrames(report)
	measureGrowth(report)
end

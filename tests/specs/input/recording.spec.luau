local fs = require("@lune/fs")
local serde = require("@lune/serde")
local story = require("../../support/inputStory")
local support = require("../../support")
local expectError, expectSame = support.expectError, support.expectSame
local expectLog, manualInput, play = story.expectLog, story.manualInput, story.play

local config = story.game({
	Use = { { key = "E", hold = 0.5, when = "armed" } },
	Zoom = { "MouseWheel" },
	Back = { { gesture = "Swipe", direction = "Left" } },
	Move = { "Thumbstick1", story.WASD },
})

local function versionOne()
	return serde.decode("json", fs.readFile("tests/fixtures/recording-v1.json"))
end

return function()
	describe("a recording", function()
		it("of version 1 plays", function()
			local input, log = manualInput(config)
			expectSame(input:replay(versionOne()):isPlaying(), false)
			expectLog(log, {
				"Use Started",
				"Use Ended",
				"Zoom Started 1",
				"Zoom Ended",
				"Back Started",
				"Back Ended",
				"Use Started",
				"Use Ended",
				"Zoom Started 0.5",
				"Zoom Ended cancelled",
				"Move Started 1,0",
				"Move Ended cancelled",
				"Move Started 1,0",
				"Move Ended cancelled",
			})
		end)

		it("begins with what was held, and leaves nothing held", function()
			local input, log = manualInput(config)
			play(input, "+W 1")
			local recorder = input:record()
			play(input, "1 -W +D")
			local recording = recorder:stop()
			play(input, "-D")
			table.clear(log)
			input:replay(recording)
			expectLog(log, { "Move Started 0,1", "Move Ended", "Move Started 1,0", "Move Ended cancelled" })
		end)

		it("does not keep what the player typed", function()
			local input = manualInput(config)
			local recorder = input:record()
			for _, key in { "H", "E" } do
				input:feed({ kind = "down", input = key, processed = true })
				input:feed({ kind = "up", input = key })
			end
			expectSame(recorder:stop().events, { { kind = "device", device = "KBM", time = 0 } })
		end)

		it("can follow the clock, in place of live input, until it is stopped", function()
			local input, log = manualInput(config)
			local playback = input:replay(versionOne(), { realTime = true })
			play(input, "W 0.6")
			expectLog(log, { "Use Started" })
			playback:stop()
			play(input, "5 +W")
			expectLog(log, { "Use Ended cancelled", "Move Started 0,1" })
		end)

		it("plays nothing if any of it is wrong, or it is from a later version", function()
			local input, log = manualInput(config)
			local recording = versionOne()
			recording.events[9].action = "Ues"
			expectError(function()
				input:replay(recording)
			end, 'recording.events[9].action: unknown action "Ues". Did you mean "Use"?')
			expectError(function()
				input:replay({ version = 2, anything = true })
			end, "this Keywire reads version 1, not 2")
			expectLog(log, {})
		end)
	end)
end

local story = require("../../support/inputStory")
local support = require("../../support")
local expectSame, expectNear = support.expectSame, support.expectNear
local expectLog, game, manualInput, play = story.expectLog, story.game, story.manualInput, story.play

local function one(options, action)
	options.key = "E"
	return manualInput(game({ Use = { options } }, { Use = action }))
end

return function()
	describe("taps", function()
		it("start on the last quick press", function()
			local input, log = one({ taps = 2 })
			play(input, "E 0.31 E")
			expectLog(log, {})
			expectSame(input:getProgress("Use"), 0.5)
			play(input, "0.3 +E")
			expectLog(log, { "Use Started" })
			play(input, "-E E")
			expectLog(log, { "Use Ended" })
		end)
	end)

	describe("a hold", function()
		for _, frames in { 1, 7, 30, 120 } do
			it(`starts at the same time in {frames} frames`, function()
				local input, log, events = one({ hold = 0.5 })
				play(input, "+E")
				for _ = 1, frames do
					input:step(0.5 / frames)
				end
				expectLog(log, { "Use Started" })
				expectSame({ events[1].time, events[1].heldFor, input:justPressed("Use") }, { 0.5, 0.5, true })
			end)
		end

		it("shows its progress, and says when it is let go early", function()
			local input, log = one({ hold = 2 })
			local aborted
			input:onAborted("Use", function(event)
				aborted = event.progress
			end)
			play(input, "+E 0.5")
			expectSame(input:getProgress("Use"), 0.25)
			play(input, "-E 5")
			expectSame({ aborted, input:getProgress("Use") }, { 0.25, 0 })
			expectLog(log, {})
		end)

		it("says when it is interrupted, so that a progress bar can be put away", function()
			local input = one({ hold = 2 })
			local aborted
			input:onAborted("Use", function(event)
				aborted = { event.progress, event.cancelled }
			end)
			play(input, "+E 1")
			input:feed({ kind = "blur" })
			expectSame(aborted, { 0.5, true })
		end)

		it("can charge, and fire on release", function()
			local input, log, events = one({ hold = 1, on = "release" })
			play(input, "+E 0.5 -E +E 3")
			expectSame({ input:getProgress("Use"), #log }, { 1, 0 })
			play(input, "-E")
			expectLog(log, { "Use Started", "Use Ended" })
			expectSame(events[1].heldFor, 3)
		end)

		it("asks its condition again before it fires", function()
			local able = true
			local input, log = one({
				hold = 1,
				when = function()
					return able
				end,
			})
			play(input, "+E 0.5")
			able = false
			play(input, "1")
			expectLog(log, {})
		end)

		it("shares a key with a tap", function()
			local input, log =
				manualInput(game({ Reload = { { key = "R", tap = 0.2 } }, Holster = { { key = "R", hold = 0.4 } } }))
			play(input, "+R 0.2 -R +R 0.3 -R +R 0.4 -R")
			expectLog(log, { "Reload Started", "Reload Ended", "Holster Started", "Holster Ended" })
		end)

		it("fires nothing when interrupted, nor does a release", function()
			local input, log =
				manualInput(game({ A = { { key = "E", hold = 1 } }, B = { { key = "E", on = "release" } } }))
			play(input, "+E")
			input:disableContext("Game")
			input:enableContext("Game")
			play(input, "2 -E")
			expectLog(log, {})
		end)
	end)

	describe("a repeat", function()
		it("counts at its own times, however long the frame", function()
			local input, _, events = one({ repeatAfter = 0.5, repeatEvery = 0.25 })
			play(input, "+E 1.1 -E 1")
			local seen = {}
			for _, event in events do
				table.insert(seen, { event.phase, event.time, event.repeats })
			end
			expectNear(seen, {
				{ "Started", 0 },
				{ "Changed", 0.5, 1 },
				{ "Changed", 0.75, 2 },
				{ "Changed", 1, 3 },
				{ "Ended", 1.1 },
			})
		end)

		it("follows only the key that went down last", function()
			local input, log = manualInput(game({ Pick = { { up = "W", right = "D", repeatEvery = 0.1 } } }))
			play(input, "+W +D")
			table.clear(log)
			play(input, "0.2")
			expectSame(#log, 2)
		end)

		it("skips ahead after a long stall", function()
			local input, log, events = one({ repeatEvery = 0.125 })
			play(input, "+E 1000000")
			expectSame({ #log, events[#events].repeats }, { 102, 8000000 })
		end)
	end)

	describe("a toggle", function()
		it("is one switch for all of an action's toggles", function()
			local input, log =
				manualInput(game({ Crouch = { { key = "C", toggle = true }, { key = "ButtonB", toggle = true } } }))
			play(input, "C")
			expectLog(log, { "Crouch Started" })
			play(input, "ButtonB C")
			input:feed({ kind = "blur" })
			play(input, "C")
			expectLog(log, { "Crouch Ended", "Crouch Started", "Crouch Ended cancelled", "Crouch Started" })
		end)
	end)

	describe("a cooldown", function()
		it("refuses a press for good", function()
			local input, log = one({}, { cooldown = 1 })
			play(input, "E 0.25 +E")
			expectSame(input:getCooldown("Use"), 0.75)
			play(input, "0.75 -E")
			expectLog(log, { "Use Started", "Use Ended" })
			play(input, "+E")
			expectLog(log, { "Use Started" })
		end)

		it("leaves a refused toggle off", function()
			local input, log = one({ toggle = true }, { cooldown = 1 })
			play(input, "E E E 1 E")
			expectLog(log, { "Use Started", "Use Ended", "Use Started" })
		end)
	end)

	describe("polling", function()
		it("sees both edges of a tap within one frame, until the next step", function()
			local input = one({})
			play(input, "E")
			expectSame(
				{ input:justPressed("Use"), input:justReleased("Use"), input:isPressed("Use") },
				{ true, true, false }
			)
			play(input, "0")
			expectSame({ input:justPressed("Use"), input:justReleased("Use") }, { false, false })
		end)

		it("gives a slow reader each press exactly once", function()
			local input, seen = one({}), 0
			for frame = 1, 120 do
				play(input, if frame == 2 then "E" elseif frame == 50 then "E E" else "")
				input:step(1 / 120)
				if frame % 4 == 0 and input:consume("Use") then
					seen += 1
				end
			end
			expectSame(seen, 3)
		end)

		it("consumes a press only within its window", function()
			local input = one({})
			play(input, "E 0.08")
			expectSame({ input:consume("Use", 0.1), input:consume("Use", 0.1) }, { true, false })
			play(input, "E 0.15")
			expectSame(input:consume("Use", 0.1), false)
		end)

		it("does not keep a cancelled press for later", function()
			local input = one({})
			play(input, "+E")
			input:feed({ kind = "blur" })
			expectSame(input:consume("Use"), false)
		end)

		it("answers for one context by a qualified name", function()
			local input = manualInput({
				contexts = {
					{ name = "Foot", enabledByDefault = true, bindings = { Use = { "E" } } },
					{ name = "Car", enabledByDefault = true, bindings = { Use = { "F" } } },
				},
			})
			local heard = 0
			input:on("Car/Use", function()
				heard += 1
			end)
			play(input, "F +E")
			expectSame({ input:isPressed("Foot/Use"), input:isPressed("Car/Use"), heard }, { true, false, 2 })
			expectSame(
				{ input:consume("Car/Use"), input:consume("Car/Use"), input:consume("Foot/Use") },
				{ true, false, true }
			)
		end)
	end)
end

local story = require("../../support/inputStory")
local support = require("../../support")
local expectSame = support.expectSame
local expectLog, game, manualInput, move, play = story.expectLog, story.game, story.manualInput, story.move, story.play

local function chord(...)
	return { chord = { ... } }
end

return function()
	describe("a chord", function()
		it("beats its subset, which stays silent when the modifier comes up first", function()
			local input, log = manualInput(game({ A = { chord("Shift", "1") }, B = { "1" } }))
			play(input, "+Shift +One -Shift -One")
			expectLog(log, { "A Started", "A Ended" })
		end)

		it("needs its modifier first", function()
			local input, log = manualInput(game({ X = { "A" }, Y = { chord("Shift", "A") } }))
			play(input, "+A +Shift -Shift")
			expectLog(log, { "X Started" })
		end)

		it("takes its other keys in any order, unless ordered", function()
			local input, log =
				manualInput(game({ Any = { chord("J", "K") }, InOrder = { { chord = { "J", "K" }, ordered = true } } }))
			play(input, "+K +J -J -K +J +K")
			expectLog(log, { "Any Started", "Any Ended", "Any Started", "InOrder Started" })
		end)

		it("is not blocked by an unrelated modifier, and takes either side", function()
			local input, log = manualInput(game({ Jump = { "Space" }, Save = { chord("Ctrl", "S") } }))
			play(input, "+Alt +Space +RightControl +S")
			expectLog(log, { "Jump Started", "Save Started" })
		end)

		it("fires beside a chord that is not its subset", function()
			local input, log = manualInput(
				game({ A = { chord("Ctrl", "Shift", "S") }, B = { chord("Ctrl", "S") }, C = { chord("Alt", "S") } })
			)
			play(input, "+Ctrl +Shift +Alt +S")
			expectLog(log, { "A Started", "C Started" })
		end)

		it("keeps its last key from an axis until that key comes up", function()
			local input, log = manualInput(game({ Save = { chord("Ctrl", "S") }, Move = { story.WASD } }))
			play(input, "+Ctrl +S -Ctrl")
			input:setFlag("anything", true)
			expectLog(log, { "Save Started", "Save Ended" })
		end)

		it("uses up the tap and the release of a key that served in it", function()
			local input, log = manualInput(game({
				Dodge = { { key = "Shift", tap = 0.2 } },
				Drop = { { key = "Shift", on = "release" } },
				Slot = { chord("Shift", "1") },
			}))
			play(input, "+Shift One -Shift")
			expectLog(log, { "Slot Started", "Slot Ended" })
			play(input, "Shift")
			expectLog(log, { "Dodge Started", "Dodge Ended", "Drop Started", "Drop Ended" })
		end)

		it("is never made of two pads", function()
			local input, log = manualInput(game({ Super = { chord("L1", "R1") } }))
			play(input, "+L1", 1)
			play(input, "+R1", 2)
			expectLog(log, {})
			play(input, "+L1", 2)
			expectLog(log, { "Super Started" })
		end)

		it("carries the value of its analog member", function()
			local input, log = manualInput(game({ Zoom = { chord("Ctrl", "MouseWheel") }, Scroll = { "MouseWheel" } }))
			play(input, "+Ctrl")
			move(input, "MouseWheel", -1)
			play(input, "0.1 -Ctrl")
			move(input, "MouseWheel", 1)
			expectLog(log, { "Zoom Started -1", "Zoom Ended", "Scroll Started 1" })
		end)

		it("takes a trigger or the wheel from its subsets and from lower contexts, at any threshold", function()
			local config = game({
				Next = { chord("Ctrl", "MouseWheelUp") },
				Super = { chord("L1", "R2") },
				Fire = { { key = "R2", pressedThreshold = 0.1 } },
			})
			config.contexts[2] =
				{ name = "Low", priority = -1, enabledByDefault = true, bindings = { Zoom = { "MouseWheel" } } }
			local input, log = manualInput(config)
			play(input, "+Ctrl +L1")
			move(input, "MouseWheel", 1)
			move(input, "R2", 0.2)
			move(input, "R2", 1)
			play(input, "0.1")
			move(input, "MouseWheel", -1)
			expectLog(log, { "Next Started", "Next Ended", "Super Started", "Zoom Started -1" })
		end)

		it("stays held while either Ctrl is", function()
			local input, log = manualInput(game({ Save = { chord("Ctrl", "S") } }))
			play(input, "+LeftControl +RightControl +S -RightControl")
			expectLog(log, { "Save Started" })
			play(input, "-LeftControl")
			expectLog(log, { "Save Ended" })
		end)

		it("reports its optional members as they come and go", function()
			local input, log, events =
				manualInput(game({ Roll = { { chord = { "F" }, optional = { "G" } } }, Grab = { "G" } }))
			play(input, "+F G -F +G +F")
			expectLog(
				log,
				{ "Roll Started", "Roll Changed", "Roll Changed", "Roll Ended", "Grab Started", "Roll Started" }
			)
			expectSame({ events[1].optional, events[2].optional, events[3].optional }, { nil, { "G" }, nil })
			expectSame(events[6].optional, { "G" })
		end)

		it("says when an ordered one is given up", function()
			local input = manualInput(game({ Cast = { { chord = { "A", "B", "C", "D" }, ordered = true } } }))
			local aborted = {}
			input:onAborted("Cast", function(event)
				table.insert(aborted, event.progress)
			end)
			play(input, "+A +B")
			expectSame(input:getProgress("Cast"), 0.5)
			play(input, "-A -B B +A +B +C +D -A -B -C -D")
			expectSame(aborted, { 0.5 })
		end)
	end)

	describe("a member", function()
		it("can be a list, a double tap or a chord", function()
			local input, log =
				manualInput(game({ Slide = { chord({ key = "W", taps = 2 }, { "C", chord("X", "Z") }) } }))
			play(input, "+W C -W 1 W +W C +X +Z")
			expectLog(log, { "Slide Started", "Slide Ended", "Slide Started" })
		end)

		it("can need a hold, which the whole binding waits for", function()
			local input, log, events = manualInput(game({ Smash = { chord({ key = "X", hold = 1 }, "Y") } }))
			play(input, "+X 0.25 +Y 0.5")
			expectLog(log, {})
			play(input, "1")
			expectSame(events[1].time, 1)
		end)
	end)

	describe("unique", function()
		it("starts only while no other member is held", function()
			local input, log = manualInput(game({ Lean = { { unique = { "C", "V" } } } }))
			play(input, "+C +V -C C -V V")
			expectLog(log, { "Lean Started", "Lean Ended", "Lean Started", "Lean Ended" })
		end)
	end)

	describe("a combo", function()
		local function combo(steps, gap)
			return manualInput(game({ Special = { { combo = steps, gap = gap } } }))
		end

		it("starts at its last step, and ends as that comes up", function()
			local input, log = combo({ "Down", "Right", "X" })
			play(input, "Down 0.5 Right")
			expectSame(input:getProgress("Special"), 2 / 3)
			play(input, "0.5 +X")
			expectLog(log, { "Special Started" })
			play(input, "-X X")
			expectLog(log, { "Special Ended" })
		end)

		it("is broken by a pause, another button or a loss of focus", function()
			local input, log = combo({ "A", "B" }, 0.2)
			play(input, "A 0.21 B A Q B A")
			input:feed({ kind = "blur" })
			play(input, "B")
			expectLog(log, {})
		end)

		it("survives a false start", function()
			local input, log = combo({ "Up", "Up", "Down" })
			play(input, "Up Up Up +Down")
			expectLog(log, { "Special Started" })
		end)

		it("has chords, stick directions and charges as steps", function()
			local input, log =
				combo({ { key = "Thumbstick1Left", hold = 1 }, "Thumbstick1Right", chord("ButtonX", "ButtonY") })
			for _, charge in { 0.9, 2 } do
				move(input, "Thumbstick1", -1, 0)
				input:step(charge)
				move(input, "Thumbstick1", 1, 0)
				play(input, "+ButtonY ButtonX -ButtonY")
				expectLog(log, if charge < 1 then {} else { "Special Started", "Special Ended" })
			end
		end)

		it("is counted for each pad", function()
			local input, log = combo({ "ButtonX", "ButtonY" })
			play(input, "ButtonX", 1)
			play(input, "ButtonY", 2)
			expectLog(log, {})
			play(input, "+ButtonY", 1)
			expectLog(log, { "Special Started" })
		end)
	end)
end

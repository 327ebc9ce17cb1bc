local story = require("../../support/inputStory")
local support = require("../../support")
local expectSame = support.expectSame
local expectLog, game, manualInput, move, play = story.expectLog, story.game, story.manualInput, story.move, story.play

return function()
	describe("a button", function()
		it("is down while any of its bindings is", function()
			local input, log = manualInput(game({ Lean = { "Q", "E" } }))
			play(input, "+Q +E +E -Q")
			expectLog(log, { "Lean Started" })
			play(input, "-E -E")
			expectLog(log, { "Lean Ended" })
		end)

		it("on a trigger does not chatter", function()
			local input, log = manualInput(game({ Fire = { "ButtonR2" } }))
			for _, pull in { 0.6, 0.45, 0.55 } do
				move(input, "ButtonR2", pull)
			end
			expectLog(log, { "Fire Started" })
			move(input, "ButtonR2", 0.01)
			expectLog(log, { "Fire Ended" })
		end)

		it("on the wheel fires for each notch", function()
			local input, log = manualInput(game({ Next = { "MouseWheelDown" } }))
			for _, notch in { -1, 1, -1 } do
				move(input, "MouseWheel", notch)
			end
			expectLog(log, { "Next Started", "Next Ended", "Next Started", "Next Ended" })
		end)

		it("tracks each finger", function()
			local input, log =
				manualInput(game({ Fire = { { button = "Hud.Fire" } }, Jump = { { button = "Hud.Jump" } } }))
			input:feed({ kind = "down", button = "Hud.Fire", finger = 1 })
			input:feed({ kind = "down", button = "Hud.Jump", finger = 2 })
			input:feed({ kind = "down", button = "Hud.Fire", finger = 3 })
			input:feed({ kind = "up", button = "Hud.Fire", finger = 3 })
			input:feed({ kind = "up", button = "Hud.Jump", finger = 2 })
			expectLog(log, { "Fire Started", "Jump Started", "Jump Ended" })
		end)
	end)

	describe("an axis", function()
		it("rests while opposite keys are held", function()
			local input, log = manualInput(game({ Move = { story.WASD } }))
			play(input, "+W +S -W")
			expectLog(log, { "Move Started 0,1", "Move Ended", "Move Started 0,-1" })
		end)

		it("counts two keys for one direction once", function()
			local input, log = manualInput(game({ Move = { { up = { "W", "Up" }, right = "D" } } }))
			play(input, "+W +Up +D")
			expectLog(log, { "Move Started 0,1", "Move Changed 0.707,0.707" })
		end)

		it("follows its strongest binding, or sums them", function()
			local bindings = { { key = "Thumbstick1", deadzone = 0 }, { key = "Thumbstick2", deadzone = 0 } }
			local input, log = manualInput(game({ Max = bindings, Sum = bindings }, { Sum = { merge = "sum" } }))
			move(input, "Thumbstick1", 0.5, 0)
			move(input, "Thumbstick2", 0, 0.25)
			expectLog(log, { "Max Started 0.5,0", "Sum Started 0.5,0", "Sum Changed 0.5,0.25" })
		end)

		it("tracks each pad, and can listen to one", function()
			local input, log =
				manualInput(game({ Any = { "Thumbstick1" }, Two = { { key = "Thumbstick1", pad = 2 } } }))
			move(input, "Thumbstick1", 1, 0, 1)
			move(input, "Thumbstick1", 0, 0.6, 2)
			move(input, "Thumbstick1", 0, 0, 1)
			expectLog(log, { "Any Started 1,0", "Two Started 0,0.5", "Any Changed 0,0.5" })
		end)

		it("is shaped by dead zone, curve and scale, in that order", function()
			local input, log =
				manualInput(game({ Look = { { key = "Thumbstick2", deadzone = 0.5, curve = 2, scale = { 4, -4 } } } }))
			move(input, "Thumbstick2", 0, 0.75)
			move(input, "Thumbstick2", 1, 1)
			expectLog(log, { "Look Started 0,-1", "Look Changed 2.828,-2.828" })
		end)

		it("has forward as -Z, and takes triggers as directions", function()
			local input, log, events = manualInput(game({
				Fly = { { forward = "W", up = "Space" } },
				Throttle = { { positive = "R2", negative = "L2" } },
			}))
			play(input, "+W")
			move(input, "R2", 0.75)
			move(input, "L2", 0.25)
			expectLog(log, { "Fly Started 0,0,-1", "Throttle Started 0.75", "Throttle Changed 0.5" })
			expectSame(events[3].value1D, 0.5)
		end)

		it("adds up deltas within a frame, and is zero after the next step", function()
			local input, log = manualInput(game({ Look = { "MouseDelta" } }))
			move(input, "MouseDelta", 3, 4)
			move(input, "MouseDelta", 10, 0)
			play(input, "0.016")
			expectLog(log, { "Look Started 3,4", "Look Changed 13,4", "Look Ended" })
			expectSame(input:getValue("Look"), support.Vector2.new(0, 0))
		end)

		it("leaves out the deltas that the UI had, in either order", function()
			local input = manualInput(game({ Zoom = { "MouseWheel" } }))
			for _, first in { true, false } do
				input:feed({ kind = "move", input = "MouseWheel", x = 1, processed = first })
				input:feed({ kind = "move", input = "MouseWheel", x = 1, processed = not first })
				expectSame(input:getValue("Zoom"), 1)
				play(input, "0.1")
			end
		end)
	end)

	describe("a position", function()
		it("is active even at the origin, and is remembered after it ends", function()
			local input, log = manualInput(game({ Aim = { "MouseMovement" } }, { Aim = { type = "position" } }))
			move(input, "MousePosition", 0, 0)
			move(input, "MousePosition", 30, 40)
			play(input, "1")
			input:feed({ kind = "blur" })
			expectLog(log, { "Aim Started 0,0", "Aim Changed 30,40", "Aim Ended cancelled" })
			expectSame(input:getValue("Aim"), support.Vector2.new(30, 40))
		end)
	end)

	describe("a gesture", function()
		local function gesture(input, name, state, x, y)
			input:feed({ kind = "gesture", gesture = name, state = state, x = x, y = y })
		end

		it("is matched by direction and fingers", function()
			local input, log = manualInput(game({
				Back = { { gesture = "Swipe", direction = "Left" } },
				Undo = { { gesture = "Tap", fingers = 2 } },
			}))
			input:feed({ kind = "gesture", gesture = "Swipe", direction = "Right" })
			gesture(input, "Tap")
			expectLog(log, {})
			input:feed({ kind = "gesture", gesture = "Swipe", direction = "Left" })
			input:feed({ kind = "gesture", gesture = "Tap", fingers = 2 })
			expectLog(log, { "Back Started", "Back Ended", "Undo Started", "Undo Ended" })
		end)

		it("gives totals, or with delta what changed in the frame", function()
			local input, log =
				manualInput(game({ Total = { { gesture = "Pinch" } }, Step = { { gesture = "Pinch", delta = true } } }))
			gesture(input, "Pinch", "begin", 1)
			gesture(input, "Pinch", "change", 1.5)
			play(input, "0.1")
			expectLog(log, { "Total Started 0", "Step Started 0.5", "Total Changed 0.5", "Step Ended" })
			gesture(input, "Pinch", "change", 1.75)
			gesture(input, "Pinch", "cancel")
			expectLog(log, { "Step Started 0.25", "Total Changed 0.75", "Total Ended cancelled" })
		end)

		it("stays over after an interruption", function()
			local input, log = manualInput(game({ Inspect = { { gesture = "LongPress" } } }))
			gesture(input, "LongPress", "begin")
			input:feed({ kind = "blur" })
			gesture(input, "LongPress", "change")
			gesture(input, "LongPress", "end")
			expectLog(log, { "Inspect Started", "Inspect Ended cancelled" })
		end)
	end)

	describe("game code", function()
		it("emits as one more binding would, so that phases stay paired", function()
			local input, log = manualInput(game({ Jump = { "Space" }, Move = { "Thumbstick1" } }))
			input:emit({ action = "Jump", phase = "Ended" })
			input:emit({ action = "Jump", phase = "Started" })
			play(input, "Space")
			input:emit({ action = "Move", phase = "Changed", vec2 = support.Vector2.new(0, 1) })
			input:emit({ action = "Jump", phase = "Ended" })
			expectLog(log, { "Jump Started", "Move Started 0,1", "Jump Ended" })
		end)

		it("loses no argument of a trigger on a held action", function()
			local input, log, events = manualInput(game({ Greet = { "G" } }))
			play(input, "+G")
			input:trigger("Greet", "Kim", 19)
			expectLog(log, { "Greet Started", "Greet Changed" })
			expectSame(events[2].args, { "Kim", 19 })
		end)
	end)

	it("keeps the active device through drift", function()
		local input = manualInput(game({}))
		move(input, "Thumbstick1", 0.3, 0)
		expectSame(input:getActiveDevice(), "KBM")
		move(input, "Thumbstick1", 0.9, 0)
		move(input, "MouseDelta", 1, 1)
		expectSame(input:getActiveDevice(), "Gamepad")
	end)
end

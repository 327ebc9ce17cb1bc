local story = require("../../support/inputStory")
local support = require("../../support")
local expectSame = support.expectSame
local expectLog, game, manualInput, move, play = story.expectLog, story.game, story.manualInput, story.move, story.play

local function stack(low, high, highOptions, actions)
	local top = table.clone(highOptions or {})
	top.name, top.priority, top.bindings = "High", top.priority or 100, high
	return manualInput({
		actions = actions,
		contexts = { { name = "Low", priority = 50, enabledByDefault = true, bindings = low }, top },
	})
end

return function()
	describe("the stack", function()
		it("fires every matching action of the context that takes a press, and no other's", function()
			local input, log = stack({ Jump = { "Space" } }, { Beep = { "Space" }, Submit = { "Space" } })
			input:enableContext("High")
			play(input, "+Space")
			expectLog(log, { "Beep Started", "Submit Started" })
		end)

		it("breaks a tie for the context enabled last", function()
			local input, log = stack({ Jump = { "Space" } }, { Submit = { "Space" } }, { priority = 50 })
			input:enableContext("High")
			play(input, "Space")
			input:disableContext("Low")
			input:enableContext("Low")
			play(input, "Space")
			expectLog(log, { "Submit Started", "Submit Ended", "Jump Started", "Jump Ended" })
		end)

		it("lets a press go on down with sink = false", function()
			local input, log = stack({ Jump = { "Space" } }, { Beep = { "Space" } }, { sink = false })
			play(input, "+Space")
			input:enableContext("High")
			play(input, "-Space +Space")
			expectLog(log, { "Jump Started", "Jump Ended", "Beep Started", "Jump Started" })
		end)

		it("hides everything under a modal context, bound or not", function()
			local input, log = stack(
				{ Move = { story.WASD }, Crouch = { { key = "C", toggle = true } } },
				{},
				{ modal = true }
			)
			play(input, "+W C")
			input:enableContext("High")
			play(input, "C")
			expectLog(log, { "Move Started 0,1", "Crouch Started", "Move Ended cancelled", "Crouch Ended cancelled" })
			input:disableContext("High")
			expectLog(log, { "Move Started 0,1" })
		end)

		it("switches exclusively in one change", function()
			local input, log = stack({ Jump = { "Space" } }, {})
			play(input, "+Space")
			input:enableContext("High", { exclusive = true })
			expectLog(log, { "Jump Started", "Jump Ended cancelled" })
			expectSame({ input:isContextEnabled("Low"), input:isContextEnabled("High") }, { false, true })
		end)

		it("gives a whole stick or trigger to the context that uses any of it", function()
			local input, log = stack(
				{ Move = { "Thumbstick1" }, Fire = { { key = "R2", pressedThreshold = 0.1 } } },
				{ Up = { "Thumbstick1Up" }, Page = { "R2" } },
				{ enabledByDefault = true }
			)
			move(input, "Thumbstick1", 1, 0)
			move(input, "R2", 0.3)
			expectLog(log, {})
			move(input, "Thumbstick1", 0, 1)
			expectLog(log, { "Up Started" })
		end)

		it("keeps a taken modifier from the chords below", function()
			local input, log = stack(
				{ Save = { { chord = { "Ctrl", "S" } } } },
				{ Peek = { "Ctrl" } },
				{ enabledByDefault = true }
			)
			play(input, "+Ctrl +S")
			expectLog(log, { "Peek Started" })
		end)
	end)

	describe("a context change", function()
		it("makes the throttle live at once, and does not exit on the key that entered", function()
			local input, log = stack(
				{ Move = { story.WASD }, Enter = { "E" } },
				{ Throttle = { { positive = "W", negative = "S" } }, Exit = { "E" } }
			)
			input:onStarted("Enter", function()
				input:enableContext("High")
			end)
			play(input, "+W E")
			expectLog(log, {
				"Move Started 0,1",
				"Enter Started",
				"Move Ended cancelled",
				"Enter Ended cancelled",
				"Throttle Started 1",
			})
		end)

		it("does not restart a button when its key comes back", function()
			local input, log = stack({ Jump = { "Space" } }, { Submit = { "Space" } }, { enabledByDefault = true })
			play(input, "+Space")
			input:disableContext("High")
			play(input, "-Space")
			expectLog(log, { "Submit Started", "Submit Ended cancelled" })
		end)

		it("follows carry either way", function()
			local actions = { Aim = { carry = true }, Steer = { carry = false } }
			local input, log = stack({}, { Aim = { "Q" }, Steer = { "Thumbstick1" } }, nil, actions)
			play(input, "+Q")
			move(input, "Thumbstick1", 1, 0)
			input:enableContext("High")
			move(input, "Thumbstick1", 0.9, 0)
			expectLog(log, { "Aim Started" })
			move(input, "Thumbstick1", 0.1, 0)
			move(input, "Thumbstick1", 1, 0)
			expectLog(log, { "Steer Started 1,0" })
		end)

		it("takes only the keys that the new context binds", function()
			local input, log = stack({ Move = { story.WASD } }, { Up = { "W" } })
			play(input, "+W +D")
			table.clear(log)
			input:enableContext("High")
			expectLog(log, { "Move Changed 1,0" })
		end)

		it("resolves an event against the stack as it stood", function()
			local input, log = stack({ Jump = { "Space" } }, { Close = { "Space" } }, { enabledByDefault = true })
			input:onStarted("Close", function()
				input:disableContext("High")
			end)
			play(input, "Space")
			expectLog(log, { "Close Started", "Close Ended cancelled" })
		end)

		it("gives one notch of the wheel to one context", function()
			local input, log = stack({ Zoom = { "MouseWheel" } }, { Scroll = { "MouseWheel" } })
			move(input, "MouseWheel", 1)
			input:enableContext("High")
			expectLog(log, { "Zoom Started 1", "Zoom Ended cancelled" })
		end)

		it("leaves a press with the context that a higher one passed it to", function()
			local input, log = stack(
				{ Use = { "E" } },
				{ Lean = { { unique = { "Q", "E" } } } },
				{ enabledByDefault = true }
			)
			play(input, "+Q +E -Q")
			input:setFlag("unrelated", true)
			expectLog(log, { "Lean Started", "Use Started", "Lean Ended" })
		end)

		it("lets a context registered later pick up a stick that is already pushed", function()
			local input, log = stack({}, {})
			move(input, "Thumbstick2", 0, 1)
			input:registerContext({ name = "Car", enabledByDefault = true, bindings = { Look = { "Thumbstick2" } } })
			input:unregisterContext("Car")
			expectLog(log, { "Look Started 0,1", "Look Ended cancelled" })
		end)
	end)

	describe("an interruption", function()
		it("ends at a loss of focus, and the next press works with no key-up between", function()
			local input, log = manualInput(game({ Look = { "Alt" } }))
			play(input, "+Alt")
			input:feed({ kind = "blur" })
			play(input, "+Alt")
			expectLog(log, { "Look Started", "Look Ended cancelled", "Look Started" })
		end)

		it("ends only what the unplugged pad held", function()
			local input, log = manualInput(game({ Jump = { "ButtonA" }, Fire = { "ButtonX" } }))
			play(input, "+ButtonA +ButtonX", 2)
			play(input, "+ButtonA", 1)
			input:feed({ kind = "disconnect", pad = 2 })
			expectLog(log, { "Jump Started", "Fire Started", "Fire Ended cancelled" })
		end)

		it("tells every listener when one of them destroys the handle", function()
			local input, log = manualInput(game({ Jump = { "Space" } }))
			local connection = input:onStarted("Jump", function()
				input:destroy()
			end)
			play(input, "Space Space")
			input:destroy()
			expectLog(log, { "Jump Started", "Jump Ended cancelled" })
			expectSame(connection.Connected, false)
		end)
	end)

	describe("the processed flag", function()
		local function feed(input, kind, name, ui)
			input:feed({ kind = kind, input = name, processed = true, ui = ui })
		end

		it("hides a press, but never a release", function()
			local input, log = manualInput(game({ Kick = { "K" } }))
			feed(input, "down", "K")
			feed(input, "up", "K")
			expectLog(log, {})
			play(input, "+K")
			feed(input, "up", "K")
			expectLog(log, { "Kick Started", "Kick Ended" })
		end)

		it("is overruled by a binding or a context that opts in", function()
			local input, log = stack({ Bag = { { key = "I", processed = true } }, Out = { "O" } }, { Use = { "U" } }, {
				processed = true,
				enabledByDefault = true,
			})
			for _, name in { "I", "O", "U" } do
				feed(input, "down", name)
			end
			expectLog(log, { "Bag Started", "Use Started" })
		end)

		it("does not count when the default controls set it, but does when the UI did", function()
			local input, log = manualInput(game({ Jump = { "ButtonA" } }))
			feed(input, "down", "ButtonA", true)
			feed(input, "up", "ButtonA", true)
			feed(input, "down", "ButtonA")
			expectLog(log, { "Jump Started" })
		end)

		it("keeps a typed key from an axis that is enabled later", function()
			local input, log = stack({}, { Move = { story.WASD } })
			feed(input, "down", "W")
			input:enableContext("High")
			expectLog(log, {})
		end)
	end)

	describe("when", function()
		it("follows a flag, which cancels what it forbids and lets an axis resume", function()
			local config = game(
				{ Move = { story.WASD }, Revive = { { key = "R", when = "!alive" } } },
				{ Move = { when = "alive" } }
			)
			config.flags = { alive = true }
			local input, log = manualInput(config)
			play(input, "+W R")
			input:setFlag("alive", false)
			play(input, "R")
			input:setFlag("alive", true)
			expectLog(
				log,
				{ "Move Started 0,1", "Move Ended cancelled", "Revive Started", "Revive Ended", "Move Started 0,1" }
			)
		end)

		it("lets a refused press go on down", function()
			local armed = false
			local function isArmed()
				return armed
			end
			local input, log = stack(
				{ Punch = { "F" } },
				{ Shoot = { "F" } },
				{ enabledByDefault = true, when = isArmed }
			)
			play(input, "F")
			armed = true
			play(input, "+F")
			expectLog(log, { "Punch Started", "Punch Ended", "Shoot Started" })
		end)

		it("counts a function that throws, yields or changes the input as false", function()
			local input, log
			local function on(when)
				return { { key = "F", when = when } }
			end
			input, log = manualInput(game({
				Throws = on(error),
				Yields = on(support.task.wait),
				Meddles = on(function()
					input:disableContext("Game")
					return true
				end),
				Plain = { "F" },
			}))
			play(input, "+F")
			expectLog(log, { "Plain Started" })
			assert(string.find(table.concat(support.takeErrors()), "a condition cannot change the input", 1, true))
		end)
	end)
end

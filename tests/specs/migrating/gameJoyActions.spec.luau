-- The action classes of GameJoy's manual, as Keywire's bindings.
local story = require("../../support/inputStory")
local support = require("../../support")

local Enum, expectSame, expectNear = support.Enum, support.expectSame, support.expectNear
local play, expectLog = story.play, story.expectLog

local ONCE = { "Act Started", "Act Ended" }

local function bind(...)
	return story.manualInput(story.game({ Act = { ... } }))
end

return function()
	describe("GameJoy's Action", function()
		it("has Triggered and Released as onStarted and onEnded", function()
			local input, heard = bind("Q"), {}
			input:onStarted("Act", function()
				table.insert(heard, "pressed")
			end)
			input:onEnded("Act", function()
				table.insert(heard, "released")
			end)
			play(input, "+Q")
			expectSame({ heard, input:isPressed("Act") }, { { "pressed" }, true })
			play(input, "-Q")
			expectSame({ heard, input:isPressed("Act") }, { { "pressed", "released" }, false })
		end)

		it("has Repeat and Timing as taps and gap", function()
			local input, log = bind({ key = "W", taps = 2, gap = 0.3 })
			play(input, "W 0.4 W 0.2")
			expectLog(log, {})
			play(input, "W")
			expectLog(log, ONCE)
		end)

		it("takes a raw entry as a name, an alias, an enum item or its value", function()
			for _, entry in { "One", "1", Enum.KeyCode.One, Enum.KeyCode.One.Value } do
				local input, log = bind(entry)
				play(input, "Two One")
				expectLog(log, ONCE)
			end
		end)
	end)

	describe("GameJoy's groups", function()
		it("has Union as a list, or as any", function()
			for _, union in { { "F", "ButtonB" }, { { "F", "ButtonB" } }, { { any = { "F", "ButtonB" } } } } do
				local input, log = bind(table.unpack(union))
				for _, key in { "F", "ButtonB" } do
					play(input, key)
					expectLog(log, ONCE)
				end
			end
		end)

		it("has Unique, which ignores one key while the other is held", function()
			local input, log = bind({ unique = { "C", "V" } })
			play(input, "+C +V -C")
			expectLog(log, ONCE)
			play(input, "-V V")
			expectLog(log, ONCE)
		end)

		it("has Composite as a chord, in any order", function()
			local input, log = bind({ chord = { "J", "K", "L" } })
			play(input, "+L +J")
			expectLog(log, {})
			play(input, "+K -J")
			expectLog(log, ONCE)
		end)

		it("has Sequence as an ordered chord, and Cancelled as onAborted", function()
			local input, log = bind({ chord = { "LeftAlt", "E" }, ordered = true })
			local aborts = {}
			input:onAborted("Act", function(event)
				table.insert(aborts, event.progress)
			end)
			play(input, "+LeftAlt E -LeftAlt")
			expectLog(log, ONCE)
			expectSame(aborts, {})
			play(input, "LeftAlt")
			expectSame(aborts, { 0.5 })
			play(input, "+E +LeftAlt")
			expectLog(log, {})
		end)

		it("nests one group in another", function()
			local input, log = bind({ chord = { { "Q", "E" }, { key = "W", taps = 2 } } })
			play(input, "+E W")
			expectLog(log, {})
			play(input, "W")
			expectLog(log, ONCE)
		end)
	end)

	describe("GameJoy's Optional", function()
		it("fires a Composite again, and says that it is held", function()
			local input, log, events = bind({ chord = { "F" }, optional = { "G" } })
			play(input, "+F +G -G -F")
			expectLog(log, { "Act Started", "Act Changed", "Act Changed", "Act Ended" })
			expectSame({ events[1].optional or "none", events[2].optional }, { "none", { "G" } })
			play(input, "+G +F")
			expectSame(events[#events].optional, { "G" })
		end)

		it("counts in a Sequence only after the rest", function()
			local input, log, events = bind({ chord = { "F" }, ordered = true, optional = { "G" } })
			play(input, "+G +F -G")
			expectLog(log, { "Act Started" })
			expectSame(events[1].optional, nil)
			play(input, "+G")
			expectLog(log, { "Act Changed" })
			expectSame(events[2].optional, { "G" })
		end)

		it("breaks the rule of a Unique", function()
			local input, log, events = bind({ unique = { "F", "H" }, optional = { "G" } })
			play(input, "+F +H +G")
			expectLog(log, { "Act Started", "Act Changed" })
			expectSame(events[2].optional, { "G" })
		end)
	end)

	describe("GameJoy's Axis", function()
		it("names the input of Gamepad1 that changed", function()
			local game = story.engineInput(story.game({ Pad = { "Gamepad1" } }, { Pad = { type = "axis2d" } }))
			game.client:tap("ButtonX", { pad = 2 })
			game.client:tap("ButtonY")
			game.client:moveStick("Thumbstick2", 0, 1)
			expectLog(game.log, { "Pad Started 1,0", "Pad Ended", "Pad Started 0,1" })
			expectSame({ game.events[1].input, game.events[3].rawInput.KeyCode.Name }, { "ButtonY", "Thumbstick2" })
		end)

		it("gives the mouse's delta and position", function()
			local bindings = { Look = { "MouseMovement" }, Point = { "MouseMovement" } }
			local game = story.engineInput(story.game(bindings, { Point = { type = "position" } }))
			game.client:moveMouse(1, 1)
			game.place:advance(0.05)
			local before = game.input:getValue("Point")
			game.client:moveMouse(30, -4)
			expectNear(game.input:getValue("Look"), support.Vector2.new(30, -4))
			expectNear(game.input:getValue("Point") - before, support.Vector2.new(30, -4))
		end)

		it("gives a thumbstick's position", function()
			local game = story.engineInput(story.game({ Stick = { { key = "Thumbstick1", deadzone = 0 } } }))
			game.client:moveStick("Thumbstick1", 0.1, 0)
			game.client:moveStick("Thumbstick1", 0.5, -0.25)
			expectLog(game.log, { "Stick Started 0.1,0", "Stick Changed 0.5,-0.25" })
		end)

		it("gives how far a trigger is pulled", function()
			local game = story.engineInput(story.game({ Aim = { "ButtonL2" } }, { Aim = { type = "axis1d" } }))
			game.client:pullTrigger("ButtonL2", 0.25)
			game.client:pullTrigger("ButtonL2", 0.75)
			expectLog(game.log, { "Aim Started 0.25", "Aim Changed 0.75" })
		end)
	end)

	describe("GameJoy's other actions", function()
		it("has Dynamic as rebind", function()
			local input, log = story.manualInput(story.game({ Changing = { "X" } }))
			for _, binding in { "Y", { chord = { "A", "B" } } } do
				input:rebind("Game", "Changing", nil, { binding })
				story.play(input, "X Y +A B -A")
				story.expectLog(log, { "Changing Started", "Changing Ended" })
			end
		end)

		it("has Middleware as a binding's when", function()
			local second = 1
			local input, log = bind({
				key = "M",
				when = function()
					return second % 2 == 0
				end,
			})
			play(input, "M")
			expectLog(log, {})
			second = 2
			play(input, "M")
			expectLog(log, ONCE)
		end)

		it("has Manual as trigger, with its arguments", function()
			local input, log, events = bind()
			input:trigger("Act", "Kevin", 19)
			expectLog(log, ONCE)
			expectSame(events[1].args, { "Kevin", 19 })
		end)
	end)
end

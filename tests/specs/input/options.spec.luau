local story = require("../../support/inputStory")
local support = require("../../support")
local expectSame, expectNear = support.expectSame, support.expectNear
local expectLog, game, manualInput, move, play = story.expectLog, story.game, story.manualInput, story.move, story.play

local function one(binding, action)
	return manualInput(game({ Use = { binding } }, { Use = action }))
end

local PULSE = { "Use Started", "Use Ended" }

return function()
	for opposite, expected in { cancel = { 0, -1, 0 }, last = { -1, -1, 1 }, first = { 1, -1, -1 } } do
		it(`settles opposite keys by "{opposite}"`, function()
			local input = one({ positive = "D", negative = "A", opposite = opposite })
			for index, script in { "+D +A", "-D", "+D" } do
				play(input, script)
				expectSame(input:getValue("Use"), expected[index], script)
			end
		end)
	end

	describe("exact", function()
		it("refuses a modifier that is not named, as the key goes down", function()
			local input, log = one({ chord = { "Ctrl", "S" }, exact = true })
			play(input, "+LeftControl +LeftShift S -LeftShift")
			expectLog(log, {})
			play(input, "+RightControl +S +LeftShift")
			input:setFlag("other", true)
			expectLog(log, { "Use Started" })
		end)

		it("is a context's default, spares pads, and lets the input go lower", function()
			local bindings = { Use = { "E", "ButtonX", "MouseWheelUp" }, Hop = { { key = "Q", exact = false } } }
			local config = game(bindings, nil, { exact = true, priority = 1 })
			config.contexts[2] = { name = "Low", enabledByDefault = true, bindings = { Low = { "E", "MouseWheelUp" } } }
			local input, log = manualInput(config)
			play(input, "+LeftAlt +Q E")
			move(input, "MouseWheel", 1)
			play(input, "+ButtonX")
			expectLog(log, { "Hop Started", "Low Started", "Low Ended", "Low Started", "Low Ended", "Use Started" })
		end)
	end)

	describe("only", function()
		it("tells one, two and three taps apart", function()
			local input, log, events = manualInput(game({
				Use = { { key = "E", tap = 0.2, only = true } },
				Two = { { key = "E", taps = 2, only = true } },
			}))
			play(input, "+E 0.1 -E 0.1")
			expectLog(log, {})
			play(input, "1")
			expectLog(log, PULSE)
			expectNear({ events[1].time, events[1].heldFor }, { 0.3, 0.1 }, 1e-6)
			play(input, "E 0.3 E 1")
			expectLog(log, { "Two Started", "Two Ended" })
			play(input, "E E E 1 E E E E 1")
			expectLog(log, {})
			play(input, "E +E 1")
			expectLog(log, { "Two Started" })
		end)

		it("forgets a waiting tap at an interruption or a release", function()
			local input, log = one({ key = "E", tap = 0.2, only = true, gap = 0.5 })
			play(input, "E")
			input:feed({ kind = "blur" })
			play(input, "1 E")
			input:disableContext("Game")
			input:enableContext("Game")
			play(input, "1 E")
			input:release("Use")
			play(input, "1")
			expectLog(log, {})
		end)
	end)

	describe("perSecond", function()
		local look = game({ Look = { "MouseDelta", { key = "Thumbstick2", scale = 100, perSecond = true } } })

		it("turns as far at any frame rate, and leaves the mouse alone", function()
			local input = manualInput(look)
			move(input, "Thumbstick2", 1, 0)
			for _, dt in { 0.5, 1 / 30, 1 / 240 } do
				input:step(dt)
				expectNear(input:getValue("Look").X, 100 * dt, 1e-4)
			end
			move(input, "MouseDelta", 7, 0)
			expectSame(input:getValue("Look").X, 7)
		end)

		it("measures the engine's frames", function()
			local scene = story.engineInput(look)
			scene.place:step(1 / 20)
			scene.client:moveStick("Thumbstick2", 1, 0)
			for _ = 1, 3 do
				scene.place:step(1 / 20)
			end
			expectNear(scene.input:getValue("Look").X, 5, 1e-3)
		end)
	end)

	it("moves the Menu preset one way on a diagonal", function()
		local input, log = manualInput({ contexts = { support.Keywire.presets.Menu } })
		input:enableContext("Menu")
		move(input, "Thumbstick1", 0.55, 0.83)
		expectLog(log, { "NavigateUp Started" })
		move(input, "Thumbstick1", -0.83, 0.55)
		expectLog(log, { "NavigateUp Ended", "NavigateLeft Started" })
	end)

	describe("keep", function()
		local kept = { any = { "C", "ButtonB" }, toggle = true, keep = true, when = "!stunned" }

		it("starts again only once every interruption is over", function()
			local input, log = one(kept)
			play(input, "C")
			input:disableContext("Game")
			input:setFlag("stunned", true)
			input:feed({ kind = "blur" })
			input:enableContext("Game")
			input:setFlag("stunned", false)
			expectLog(log, { "Use Started", "Use Ended cancelled" })
			input:feed({ kind = "focus" })
			expectLog(log, { "Use Started" })
			play(input, "C")
			input:feed({ kind = "blur" })
			input:feed({ kind = "focus" })
			expectLog(log, { "Use Ended" })
		end)

		it("waits for its pad, and for the cooldown", function()
			local input, log = one(kept, { cooldown = 1 })
			play(input, "ButtonB", 2)
			input:feed({ kind = "disconnect", pad = 2 })
			play(input, "ButtonX 2", 1)
			expectLog(log, { "Use Started", "Use Ended cancelled" })
			play(input, "ButtonX", 2)
			input:setFlag("stunned", true)
			input:setFlag("stunned", false)
			expectLog(log, { "Use Started", "Use Ended cancelled" })
			play(input, "1")
			expectLog(log, { "Use Started" })
		end)

		it("comes back after a capture, and not after a release", function()
			local input, log = one(kept)
			play(input, "C")
			coroutine.wrap(input.capture)(input)
			play(input, "K")
			expectLog(log, { "Use Started", "Use Ended cancelled", "Use Started" })
			coroutine.wrap(input.capture)(input)
			input:cancelCapture()
			expectLog(log, { "Use Ended cancelled", "Use Started" })
			input:disableContext("Game")
			input:release("Use")
			input:enableContext("Game")
			expectLog(log, { "Use Ended cancelled" })
		end)

		it("waits for both the Roblox menu and the window", function()
			local scene = story.engineInput(game({ Use = { kept } }))
			scene.client:tap("C")
			for _, change in { "openMenu", "blur", "focus", "closeMenu" } do
				scene.client[change](scene.client)
				scene.place:step()
				expectSame(scene.input:isPressed("Use"), change == "closeMenu", change)
			end
		end)
	end)

	it("releases an action until a new press, and fires nothing as its keys come up", function()
		local input, log = manualInput(game({
			Use = { "E", { key = "T", toggle = true }, { key = "R", on = "release" }, { key = "H", hold = 1 } },
		}, { Use = { carry = true } }))
		play(input, "T +E +R +H")
		input:release("Use")
		input:setFlag("other", true)
		play(input, "2 -R -H -E")
		expectLog(log, PULSE)
		play(input, "T")
		expectLog(log, { "Use Started" })
	end)

	it("needs every condition of a list, wherever it is", function()
		local function yes()
			return true
		end
		local when = { "alive", yes, "!stunned" }
		for _, config in
			{
				game({ Use = { { key = "E", when = when } } }),
				game({ Use = { { any = { { key = "E", when = when } } } } }),
				game({ Use = { "E" } }, { Use = { when = when } }),
				game({ Use = { "E" } }, nil, { when = when }),
			}
		do
			local input, log = manualInput(config)
			play(input, "E")
			input:setFlag("alive", true)
			play(input, "E")
			input:setFlag("stunned", true)
			play(input, "E")
			expectLog(log, PULSE)
		end
	end)

	it("prompts with the binding whose list holds", function()
		local input = manualInput(game({ Use = { { key = "E", when = { "car", "!stunned" }, exact = true }, "F" } }))
		expectSame(input:getPrompt("Use").text, "F")
		input:setFlag("car", true)
		expectSame(input:getPrompt("Use").text, "E")
	end)

	it("carries the options through a save", function()
		local config = game({ Use = { "E" }, Lean = { { positive = "D", negative = "A" } } })
		local input, again = manualInput(config), manualInput(config)
		input:rebind("Game", "Lean", nil, { { positive = "L", negative = "J", opposite = "last", perSecond = true } })
		input:rebind("Game", "Use", nil, {
			{ any = { "K", "Thumbstick1Up" }, dominant = true, exact = true, when = { "a", "!b" } },
			{ key = "T", tap = 0.2, only = true, toggle = true, keep = true },
		})
		expectSame(again:importBindings(input:exportBindings()).skipped, {})
		for _, action in { "Use", "Lean" } do
			for _, device in { "KBM", "Gamepad" } do
				expectSame(again:getBindings("Game", action, device), input:getBindings("Game", action, device))
			end
		end
		expectSame(again:getBindings("Game", "Use")[1].when, { "a", "!b" })
	end)

	for problem, binding in
		{
			["opposite: is for keys as an axis"] = { key = "E", opposite = "last" },
			["keep: keeps a toggle on"] = { key = "E", keep = true },
			["only: waits for a further tap"] = { key = "E", only = true },
			["dominant: is for a stick's direction"] = { key = "Thumbstick1", dominant = true },
			["perSecond: MouseDelta gives a distance"] = { key = "MouseDelta", perSecond = true },
			['"perSecond" scales an axis'] = { key = "E", perSecond = true },
			["exact: belongs on the whole binding"] = { any = { { key = "E", exact = true } } },
			["when: expected 1 to 16 conditions"] = { key = "E", when = {} },
			["never hold together"] = { key = "E", when = { "a", "!a" } },
		}
	do
		it(`refuses a wrong option: {problem}`, function()
			local ok, message = pcall(one, binding, { type = "button" })
			assert(not ok and string.find(tostring(message), problem, 1, true), tostring(message))
		end)
	end

	it("flips a toggle once for one press or one pull", function()
		local input, log = manualInput(game({
			Use = {
				{ key = "Shift", toggle = true },
				{ key = "LeftShift", toggle = true },
				{ key = "R2", toggle = true },
				{ key = "R2", toggle = true, pressedThreshold = 0.9 },
			},
		}))
		play(input, "LeftShift")
		expectLog(log, { "Use Started" })
		play(input, "LeftShift")
		expectLog(log, { "Use Ended" })
		for _, amount in { 0.6, 1, 0 } do
			move(input, "R2", amount)
		end
		expectLog(log, { "Use Started" })
		play(input, "R2")
		expectLog(log, { "Use Ended" })
	end)

	it("lets a stick that rests off centre be captured, and move after a capture", function()
		local input = one({ key = "Thumbstick1", deadzone = 0.4 })
		move(input, "Thumbstick1", 0.35, 0)
		coroutine.wrap(input.capture)(input)
		play(input, "ButtonX")
		move(input, "Thumbstick1", 1, 0)
		expectSame(input:getValue("Use").X, 1)
		move(input, "Thumbstick1", 0.35, 0)
		local result
		coroutine.wrap(function()
			result = input:capture()
		end)()
		move(input, "Thumbstick1", 1, 0)
		expectSame({ result.binding, input:isPressed("Use") }, { "Thumbstick1Right", false })
	end)

	it("reads the options of members when it looks for conflicts", function()
		local inCar, onFoot = { key = "E", when = "car" }, { key = "E", when = { "alive", "!car" } }
		for index, case in
			{
				{ 0, { any = { inCar } }, onFoot },
				{ 1, { any = { inCar, "E" } }, onFoot },
				{ 0, { positive = { any = { "E" }, when = "car" } }, onFoot },
				{ 0, { chord = { "Ctrl", inCar } }, { chord = { "Ctrl", "E" }, when = "!car" } },
				{ 1, { chord = { "Ctrl", { inCar, "E" } } }, { chord = { "Ctrl", "E" }, when = "!car" } },
				{ 0, { any = { { key = "E", hold = 1 } } }, { key = "E", tap = 0.5 } },
				{ 0, { any = { { key = "E", taps = 2 } } }, "E" },
			}
		do
			local input = manualInput(game({ One = { case[2] }, Two = { case[3] } }))
			expectSame(#input:findConflicts(), case[1], `case {index}`)
		end
	end)

	it("gives the instant between a tap and a hold to the hold", function()
		local input, log =
			manualInput(game({ Tap = { { key = "E", tap = 0.5 } }, Use = { { key = "E", hold = 0.5 } } }))
		play(input, "+E 0.5 -E")
		expectLog(log, PULSE)
	end)

	it("says which options the Input Action System lacks", function()
		for option, binding in
			{
				exact = { key = "E", exact = true },
				perSecond = { key = "Thumbstick1", perSecond = true },
				dominant = { key = "Thumbstick1Up", dominant = true },
				opposite = { positive = "D", negative = "A", opposite = "last" },
			}
		do
			local skipped = support.Keywire.actionSystem.toTree(game({ Use = { binding } })).skipped
			expectSame(#skipped, 1, option)
			assert(string.find(skipped[1].reason, `no "{option}"`, 1, true), skipped[1].reason)
		end
	end)
end

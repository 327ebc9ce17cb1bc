local story = require("../../support/inputStory")
local support = require("../../support")
local expectSame, expectError = support.expectSame, support.expectError
local expectLog, game, manualInput, move, play = story.expectLog, story.game, story.manualInput, story.move, story.play

local controls = {
	contexts = {
		{
			name = "Gameplay",
			priority = 50,
			enabledByDefault = true,
			bindings = {
				Jump = { "Space", "ButtonA" },
				Fire = { "MouseButton1" },
				Move = { story.WASD, "Thumbstick1" },
			},
		},
		{ name = "Menu", priority = 100, bindings = { Submit = { "Space", "ButtonA" } } },
	},
}

return function()
	describe("an action", function()
		it("starts and ends with a key, a mouse button or a pad button", function()
			local input, log = manualInput(controls)
			play(input, "Space MouseButton1 ButtonA")
			expectLog(log, { "Jump Started", "Jump Ended", "Fire Started", "Fire Ended", "Jump Started", "Jump Ended" })
		end)

		it("says where, when and for how long", function()
			local input, _, events = manualInput(controls)
			play(input, "1 +ButtonA 0.25 -ButtonA", 2)
			expectSame(events[2], {
				action = "Jump",
				phase = "Ended",
				context = "Gameplay",
				device = "Gamepad",
				input = "ButtonA",
				pad = 2,
				value = false,
				cancelled = false,
				time = 1.25,
				duration = 0.25,
			})
		end)

		it("follows four keys as an axis no longer than 1", function()
			local input, log, events = manualInput(controls)
			play(input, "+W +D -W -D")
			expectLog(log, { "Move Started 0,1", "Move Changed 0.707,0.707", "Move Changed 1,0", "Move Ended" })
			expectSame(events[1].vec2, support.Vector2.new(0, 1))
			expectSame(input:getValue("Move"), support.Vector2.new(0, 0))
		end)

		it("follows a stick past its dead zone", function()
			local input, log = manualInput(controls)
			for _, x in { 0.1, 0.6, -1, 0.15 } do
				move(input, "Thumbstick1", x, 0)
			end
			expectLog(log, { "Move Started 0.5,0", "Move Changed -1,0", "Move Ended" })
		end)
	end)

	describe("the context stack", function()
		it("cancels a held action when a higher context takes its key", function()
			local input, log = manualInput(controls)
			play(input, "+Space")
			input:enableContext("Menu")
			play(input, "-Space")
			expectLog(log, { "Jump Started", "Jump Ended cancelled" })
		end)

		it("gives a key to the highest context that binds it, and others to the ones below", function()
			local input, log = manualInput(controls)
			input:enableContext("Menu")
			play(input, "Space MouseButton1")
			input:disableContext("Menu")
			play(input, "+Space")
			expectLog(log, { "Submit Started", "Submit Ended", "Fire Started", "Fire Ended", "Jump Started" })
		end)
	end)

	describe("a listener", function()
		it("affects no other by throwing or yielding", function()
			local input, heard = manualInput(controls), 0
			input:onStarted("Jump", function()
				error("oops")
			end)
			input:onStarted("Jump", function()
				support.task.wait(1)
			end)
			input:onStarted("Jump", function()
				heard += 1
			end)
			play(input, "Space Space")
			expectSame(heard, 2)
			expectSame(#support.takeErrors(), 2)
		end)

		it("hears nothing once disconnected, even in the same dispatch", function()
			local input, heard = manualInput(controls), 0
			local second
			input:on("Jump", function()
				second:Disconnect()
			end)
			second = input:on("Jump", function()
				heard += 1
			end)
			play(input, "Space")
			expectSame({ heard, second.Connected }, { 0, false })
		end)

		it("can change contexts, and hears what that causes afterwards", function()
			local input, log = manualInput(controls)
			input:onStarted("Jump", function()
				input:enableContext("Menu")
			end)
			play(input, "+Space")
			expectLog(log, { "Jump Started", "Jump Ended cancelled" })
		end)

		it("cannot be given a misspelt action", function()
			expectError(function()
				manualInput(controls):on("Jmup", print)
			end, '[Keywire] on: unknown action "Jmup". Did you mean "Jump"?')
		end)
	end)

	it("says so when a dot and a colon are mixed up", function()
		expectError(function()
			support.Keywire:createInput(controls)
		end, "call it with a dot, as Keywire.createInput(...)")
		expectError(function()
			manualInput(controls).onStarted("Jump", print)
		end, "Methods take a colon, as in input:onStarted(...)")
	end)

	it("names a misspelt key, with its path", function()
		expectError(function()
			manualInput(game({ Jump = { "Spcae" } }))
		end, '[Keywire] contexts.Game.bindings.Jump[1]: unknown input "Spcae". Did you mean "Space"?')
	end)

	for _, signals in { "immediate", "deferred" } do
		it(`tells the camera's keys from typed ones, with {signals} signals`, function()
			local scene = story.engineInput(game({ Inventory = { "I" } }), { signals = signals })
			scene.client:tap("I")
			scene.place:step()
			scene.client:focusChat()
			scene.client:tap("I")
			scene.place:step()
			expectLog(scene.log, { "Inventory Started", "Inventory Ended" })
		end)

		it(`hears UserInputService with {signals} signals`, function()
			local scene = story.engineInput(controls, { signals = signals })
			scene.client:tap("Space")
			scene.client:tap("MouseButton1")
			scene.client:moveStick("Thumbstick1", -1, 0)
			scene.client:press("ButtonA")
			scene.place:step()
			expectLog(
				scene.log,
				{ "Jump Started", "Jump Ended", "Fire Started", "Fire Ended", "Move Started -1,0", "Jump Started" }
			)
			expectSame(scene.events[1].rawInput.KeyCode.Name, "Space")
		end)
	end
end

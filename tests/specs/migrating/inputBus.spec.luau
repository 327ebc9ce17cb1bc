-- The examples of input-bus's manual, as Keywire writes them.
local story = require("../../support/inputStory")
local support = require("../../support")

local Keywire, Enum, expectSame = support.Keywire, support.Enum, support.expectSame
local Actions, ActionPhase, presets = Keywire.Actions, Keywire.ActionPhase, Keywire.presets
local play, expectLog = story.play, story.expectLog

local PRESETS = { contexts = { presets.Gameplay, presets.Menu } }

return function()
	describe("input-bus's quick start", function()
		it("hears a jump through the constants, with the engine's object", function()
			local game, jumps = story.engineInput(PRESETS), {}
			local connection = game.input:onAction(function(payload)
				if payload.action == Actions.Jump and payload.phase == ActionPhase.Started then
					table.insert(jumps, payload.rawInput.KeyCode.Name)
				end
			end)
			game.client:tap("Space")
			game.client:tap("ButtonA")
			connection:Disconnect()
			game.client:tap("Space")
			expectSame(jumps, { "Space", "ButtonA" })
		end)

		it("lays Menu over Gameplay, and takes it off again", function()
			local input, log = story.manualInput(PRESETS)
			expectSame({ input:isContextEnabled("Gameplay"), input:isContextEnabled("Menu") }, { true, false })
			input:enableContext("Menu")
			play(input, "Space E")
			expectLog(log, { "Submit Started", "Submit Ended", "Interact Started", "Interact Ended" })
			input:disableContext("Menu")
			play(input, "Space")
			expectLog(log, { "Jump Started", "Jump Ended" })
		end)

		it("has a constant for each action of the presets, and no other", function()
			local bound = {}
			for _, preset in presets do
				for action in preset.bindings do
					bound[action] = action
				end
			end
			expectSame(Actions, bound)
			expectSame({ Actions.Ability3, presets.Gameplay.priority, presets.Menu.priority }, { "Ability3", 50, 100 })
			expectSame(ActionPhase, { Started = "Started", Changed = "Changed", Ended = "Ended" })
		end)

		it("extends a copy of a preset with an action of its own", function()
			local gameplay = table.clone(presets.Gameplay)
			gameplay.bindings = table.clone(gameplay.bindings)
			gameplay.bindings.Dodge = { "Q" }
			local input, log = story.manualInput({ contexts = { gameplay } })
			play(input, "+Q +Space")
			expectLog(log, { "Dodge Started", "Jump Started" })
		end)
	end)

	describe("input-bus's context tables", function()
		it("registers the minigame, which beats both presets once enabled", function()
			local input, _, events = story.manualInput(PRESETS)
			input:enableContext("Menu")
			input:registerContext({
				name = "Minigame",
				priority = 200,
				enabledByDefault = false,
				bindings = {
					[Actions.Submit] = {
						{ device = "KBM", keys = { { Enum.KeyCode.Space } } },
						{ device = "Gamepad", buttons = { Enum.KeyCode.ButtonA } },
					},
				},
			})
			play(input, "Space")
			input:enableContext("Minigame")
			play(input, "Space ButtonA")
			expectSame(#events, 6)
			expectSame({ events[1].context, events[3].context, events[5].context }, { "Menu", "Minigame", "Minigame" })
		end)

		it("takes a KBM table's keys and mouse buttons", function()
			local game = story.engineInput(story.game({
				Use = {
					{
						device = "KBM",
						keys = { { Enum.KeyCode.E } },
						mouseButtons = { Enum.UserInputType.MouseButton1 },
					},
				},
			}))
			game.client:tap("E")
			game.client:tap("MouseButton1")
			expectLog(game.log, { "Use Started", "Use Ended", "Use Started", "Use Ended" })
			expectSame(game.input:getActiveDevice(), "KBM")
		end)

		it("needs every key of an inner list", function()
			local keys = { { Enum.KeyCode.LeftControl, Enum.KeyCode.S } }
			local input, log = story.manualInput(story.game({ Save = { { device = "KBM", keys = keys } } }))
			play(input, "S +LeftControl")
			expectLog(log, {})
			play(input, "+S")
			expectLog(log, { "Save Started" })
		end)

		it("takes a Gamepad table's buttons and axes, as vec2 and value1D", function()
			local game = story.engineInput(story.game({
				Move = { { device = "Gamepad", buttons = { Enum.KeyCode.ButtonA }, axis2D = "Thumbstick1" } },
				Gas = { { device = "Gamepad", axis1D = "ButtonR2" } },
			}))
			game.client:moveStick("Thumbstick1", 0, 1)
			game.client:moveStick("Thumbstick1", -1, 0)
			game.client:moveStick("Thumbstick1", 0, 0)
			game.client:pullTrigger("ButtonR2", 0.25)
			game.client:press("ButtonA")
			expectLog(
				game.log,
				{ "Move Started 0,1", "Move Changed -1,0", "Move Ended", "Gas Started 0.25", "Move Started 1,0" }
			)
			support.expectNear({ game.events[2].vec2, game.events[4].value1D }, { support.Vector2.new(-1, 0), 0.25 })
			expectSame(game.input:getActiveDevice(), "Gamepad")
		end)

		it("takes a Touch table's gestures and button", function()
			local touch = {
				device = "Touch",
				gestures = { "Tap" },
				showTouchButton = true,
				virtualButtonKey = Enum.KeyCode.Space,
			}
			local game = story.engineInput(story.game({ Jump = { touch } }), nil, { device = "Touch" })
			game.client:tapScreen()
			expectLog(game.log, { "Jump Started", "Jump Ended" })
			game.input:feed({ kind = "down", button = "KeywireTouchButtons.Jump" })
			expectLog(game.log, { "Jump Started" })
			expectSame(game.input:getActiveDevice(), "Touch")
		end)
	end)

	describe("input-bus's controller and bus", function()
		it("replaces a subclass with onAction, which hears emitted events too", function()
			local input, printed = story.manualInput(PRESETS), {}
			input:onAction(function(payload)
				table.insert(printed, `Action: {payload.action} Phase: {payload.phase}`)
			end)
			play(input, "+E")
			input:emit({ action = Actions.Jump, phase = ActionPhase.Started })
			expectSame(printed, { "Action: Interact Phase: Started", "Action: Jump Phase: Started" })
		end)

		it("emits an analog payload", function()
			local input, log = story.manualInput(PRESETS)
			input:emit({ action = Actions.Move, phase = ActionPhase.Changed, vec2 = support.Vector2.new(0, 1) })
			input:emit({ action = Actions.Move, phase = ActionPhase.Ended })
			expectLog(log, { "Move Started 0,1", "Move Ended" })
		end)

		it("keeps two instances apart", function()
			local first, firstLog = story.manualInput(PRESETS)
			local second, secondLog = story.manualInput(PRESETS)
			first:enableContext("Menu")
			play(first, "+Space")
			play(second, "+Space")
			expectLog(firstLog, { "Submit Started" })
			expectLog(secondLog, { "Jump Started" })
		end)

		it("hears nothing once destroyed", function()
			local game = story.engineInput(PRESETS)
			game.client:press("Space")
			game.input:destroy()
			game.client:release("Space")
			game.client:tap("E")
			expectLog(game.log, { "Jump Started", "Jump Ended cancelled" })
		end)
	end)
end

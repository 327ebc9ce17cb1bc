local story = require("../../support/inputStory")
local support = require("../../support")
local expectError, expectSame = support.expectError, support.expectSame
local game, manualInput = story.game, story.manualInput

local loop = { chord = {} }
loop.chord[1] = loop

local BINDINGS = {
	{ { key = "E", hodl = 1 }, 'Use[1].hodl: unknown key "hodl". Did you mean "hold"?' },
	{ { cord = { "A" } }, 'Use[1].cord: unknown key "cord". Did you mean "chord"?' },
	{ { chord = { "Ctrl", "Shfit" } }, 'Use[1].chord[2]: unknown input "Shfit". Did you mean "Shift"?' },
	{ { chord = { "A", "a" } }, "Use[1].chord[2]: A is in this chord twice" },
	{ { chord = {} }, "Use[1].chord: expected 1 to 32 inputs, got 0" },
	{ { chord = { { key = "A", toggle = true } } }, "Use[1].chord[1].toggle: belongs on the whole binding" },
	{ { key = "A", combo = { "B" } }, 'Use[1]: has both "key" and "combo"' },
	{ { "E", hold = 1 }, 'Use[1]: mixes a list with "hold". Write { key = ..., hold = ... }' },
	{ "Ctrl+S", 'Use[1]: "Ctrl+S" is not one input. Write a chord' },
	{ { key = "W", gap = 0.2 }, "Use[1].gap: is the time between presses" },
	{ { hold = 1 }, "Use[1]: names no input" },
	{ { key = "E", hold = 0 / 0 }, "Use[1].hold: expected a number above 0" },
	{ { key = "E", hold = 1, tap = 0.2 }, "Use[1].tap: no press can last" },
	{ { key = "E", toggle = true, repeatEvery = 1 }, "Use[1]: a binding repeats while its key is held" },
	{ { key = "R2", releasedThreshold = 0.7 }, 'Use[1].releasedThreshold: 0.7 is above "pressedThreshold"' },
	{ { up = "Thumbstick1" }, "Use[1].up: Thumbstick1 has more than one direction" },
	{ { gesture = "Swype" }, 'Use[1].gesture: unknown gesture "Swype". Did you mean "Swipe"?' },
	{ { device = "KBM", keys = { { "ButtonA" } } }, "Use[1].keys[1][1]: ButtonA is a Gamepad input" },
	{ support.Enum.Material.Sand, "Use[1]: expected the name of an input" },
	{ 99999, "Use[1]: unknown input 99999" },
	{ loop, "Use[1]: is nested more than 8 deep, or holds itself" },
}

local CONFIGS = {
	{
		{ flags = { alive = true }, actions = { Hop = { when = "!alvie" } } },
		'actions.Hop.when: unknown flag "alvie". Did you mean "alive"?',
	},
	{ { context = {} }, 'context: unknown key "context". Did you mean "contexts"?' },
	{ { contexts = { Game = {} } }, 'contexts: expected a list, got a table with the key "Game"' },
	{ { contexts = { { name = "A" }, { name = "A" } } }, 'contexts[2].name: another context is called "A"' },
	{
		{ contexts = { { name = "A", priorty = 1 } } },
		'contexts.A.priorty: unknown key "priorty". Did you mean "priority"?',
	},
	{
		{ actions = { Move = { type = "axis2" } } },
		'actions.Move.type: unknown action type "axis2". Did you mean "axis2d"?',
	},
	{ { actions = { ["A/B"] = {} } }, 'actions["A/B"]: "A/B" holds a "/"' },
	{ game({ Use = "E" }), "contexts.Game.bindings.Use: expected a list of bindings" },
	{
		game({ Zoom = { "Thumbstick1" } }, { Zoom = { type = "axis1d" } }),
		'Thumbstick1 gives axis2d values, but "Zoom" is axis1d',
	},
	{ game({ Aim = { "MousePosition", "E" } }), "Aim[2]: E gives no position" },
}

local RAW = {
	{ { kind = "dwon", input = "A" }, 'feed.kind: unknown kind "dwon". Did you mean "down"?' },
	{ { kind = "move", input = "A" }, "feed.input: A cannot move" },
	{ { kind = "move", input = "Thumbstick1", x = 0 / 0 }, "feed.x: expected a number" },
	{ { kind = "down", input = "ButtonA", pad = 9 }, "feed.pad: expected a whole number from 1 to 8" },
}

return function()
	for _, case in BINDINGS do
		it(`refuses a binding: {case[2]}`, function()
			expectError(function()
				manualInput(game({ Use = { case[1] } }))
			end, `[Keywire] contexts.Game.bindings.{case[2]}`)
		end)
	end
	for _, case in CONFIGS do
		it(`refuses a config: {case[2]}`, function()
			expectError(function()
				manualInput(case[1])
			end, case[2])
		end)
	end
	for _, case in RAW do
		it(`refuses a raw event: {case[2]}`, function()
			expectError(function()
				manualInput({}):feed(case[1])
			end, case[2])
		end)
	end

	it("warns that Escape is reserved", function()
		manualInput(game({ Close = { "Escape" } }))
		expectSame(support.takeWarnings(), {
			"[Keywire] contexts.Game.bindings.Close[1]: Escape is reserved by Roblox, so a game cannot rely on it. Bind another input.",
		})
	end)

	it("takes a key by any spelling", function()
		for _, key in { "One", "one", "1", 49, support.Enum.KeyCode.One, { key = "ONE" } } do
			local input, log = manualInput(game({ Slot = { key } }))
			story.play(input, "+One")
			story.expectLog(log, { "Slot Started" })
		end
	end)

	it("changes nothing when a late context is refused", function()
		local input = manualInput(game({ Jump = { "Space" } }))
		expectError(function()
			input:registerContext({ name = "Late", bindings = { Fresh = { "F" }, Jump = { "MousePosition" } } })
		end, "contexts.Late.bindings.Jump[1]")
		expectError(function()
			input:isPressed("Fresh")
		end, "unknown action")
	end)
end

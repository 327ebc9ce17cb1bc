local story = require("../../support/inputStory")
local support = require("../../support")
local expectLog, game, manualInput, play = story.expectLog, story.game, story.manualInput, story.play

local function busyQueue(bindings)
	bindings.Cast = { "Q" }
	local input, log = manualInput(game(bindings, nil, { queue = true }))
	input:onStarted("Cast", function()
		support.task.wait(1)
	end)
	play(input, "Q")
	table.clear(log)
	return input, log
end

local function finishCast(input)
	support.advance(1.1)
	input:step(1.1)
end

return function()
	describe("a queue", function()
		it("keeps taps and gestures, which have no release to withdraw them", function()
			local input, log = busyQueue({ Dodge = { { key = "E", tap = 0.2 } }, Poke = { { gesture = "Tap" } } })
			play(input, "E")
			input:feed({ kind = "gesture", gesture = "Tap" })
			expectLog(log, {})
			finishCast(input)
			expectLog(log, { "Dodge Started", "Dodge Ended", "Poke Started", "Poke Ended" })
		end)

		it("is emptied by an interruption", function()
			local input, log = busyQueue({ Dodge = { { key = "E", tap = 0.2 } }, Block = { "F" } })
			play(input, "E +F")
			input:disableContext("Game")
			input:enableContext("Game")
			finishCast(input)
			expectLog(log, {})
		end)

		it("never holds up an axis", function()
			local input, log = busyQueue({ Move = { story.WASD } })
			play(input, "+W")
			expectLog(log, { "Move Started 0,1" })
		end)

		it("goes on after a listener throws", function()
			local input, log = manualInput(game({ A = { "Q" }, B = { "Q" } }, nil, { queue = true }))
			input:onStarted("A", error)
			play(input, "+Q")
			expectLog(log, { "A Started", "B Started" })
			support.expectSame(#support.takeErrors(), 1)
		end)

		it("is bounded, and says so", function()
			local input, log = busyQueue({ Ping = {} })
			for _ = 1, 257 do
				input:trigger("Ping")
			end
			finishCast(input)
			support.expectSame({ #log, #support.takeWarnings() }, { 512, 1 })
		end)
	end)
end

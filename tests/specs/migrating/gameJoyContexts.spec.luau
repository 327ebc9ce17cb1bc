-- The context options, queue and bound events of GameJoy's manual, as Keywire writes them.
local story = require("../../support/inputStory")
local support = require("../../support")

local expectSame, advance, task = support.expectSame, support.advance, support.task
local play, expectLog = story.play, story.expectLog

-- Each key starts the action of its own name. Q's listener lasts three seconds, and C is Sync.
local function queued(options)
	local bindings =
		{ Q = { "Q" }, E = { "E" }, R = { "R" }, C = { "C" }, Both = { { chord = { "J", "K" }, ordered = true } } }
	local input = story.manualInput(story.game(bindings, { C = { sync = true } }, options or { queue = true }))
	local ran = {}
	for action in bindings do
		input:onStarted(action, function()
			table.insert(ran, action)
			if action == "Q" then
				task.wait(3)
			end
		end)
	end
	return input, ran
end

local function pass(input, seconds)
	advance(seconds)
	input:step(seconds)
end

-- Returns a signal, and a function that fires it.
local function newSignal()
	local bindable = support.Instance.new("BindableEvent")
	return bindable.Event, function(...)
		support.run(function(...)
			bindable:Fire(...)
		end, ...)
	end
end

return function()
	describe("GameJoy's context options", function()
		it("has OnBefore as the context's when", function()
			local character = nil
			local input, log = story.manualInput(story.game({ Attack = { "MouseButton1", "ButtonX" } }, nil, {
				when = function()
					return character ~= nil
				end,
			}))
			play(input, "MouseButton1")
			expectLog(log, {})
			character = {}
			play(input, "MouseButton1 +ButtonX")
			expectLog(log, { "Attack Started", "Attack Ended", "Attack Started" })
		end)

		it("has ActionGhosting as maxActionsPerPress", function()
			local bindings = { Attack = { "E" }, Block = { "E" } }
			local limited, limitedLog = story.manualInput(story.game(bindings, nil, { maxActionsPerPress = 1 }))
			local free, freeLog = story.manualInput(story.game(bindings))
			play(limited, "+E")
			play(free, "+E")
			expectLog(limitedLog, { "Attack Started" })
			expectLog(freeLog, { "Attack Started", "Block Started" })
		end)

		it("has Process false, nil and true as processed false, true and only", function()
			local expected = {
				[false] = { "Plain Started" },
				[true] = { "Plain Started", "Marked Started" },
				only = { "Marked Started" },
			}
			for mode, lines in expected do
				local game =
					story.engineInput(story.game({ Plain = { "Q" }, Marked = { "E" } }, nil, { processed = mode }))
				game.client:press("Q")
				game.client:press("E", { processed = true })
				expectLog(game.log, lines)
			end
		end)
	end)

	describe("GameJoy's queue", function()
		it("runs E once Q is done", function()
			local input, ran = queued()
			play(input, "+Q +E")
			pass(input, 2.9)
			expectSame(ran, { "Q" })
			pass(input, 0.2)
			expectSame(ran, { "Q", "E" })
		end)

		it("drops E when its key comes up first", function()
			local input, ran = queued()
			play(input, "+Q +E -E")
			pass(input, 3.1)
			expectSame(ran, { "Q" })
		end)

		it("runs R next when E has left", function()
			local input, ran = queued()
			play(input, "+Q +E +R -E")
			expectSame(ran, { "Q" })
			pass(input, 3.1)
			expectSame(ran, { "Q", "R" })
		end)

		it("drops a waiting Sequence when one of its keys comes up", function()
			local input, ran = queued()
			play(input, "+Q +J +K -K")
			pass(input, 3.1)
			expectSame(ran, { "Q" })
			play(input, "+K")
			expectSame(ran, { "Q", "Both" })
		end)

		it("lets a Sync action past", function()
			local input, ran = queued()
			play(input, "+Q +E +C")
			expectSame(ran, { "Q", "C" })
			pass(input, 3.1)
			expectSame(ran, { "Q", "C", "E" })
		end)

		it("has RunSynchronously as the default", function()
			local input, ran = queued({})
			play(input, "+Q +E")
			expectSame(ran, { "Q", "E" })
			pass(input, 3.1)
		end)
	end)

	describe("GameJoy's bound events", function()
		it("queues an event, and makes an action wait for it", function()
			local input, ran = queued()
			local damaged, damage = newSignal()
			input:bindEvent("Game", damaged, function(oldHealth, health)
				table.insert(ran, `lost {oldHealth - health}`)
				task.wait(0.3)
			end)
			play(input, "+Q")
			damage(100, 70)
			play(input, "+E")
			expectSame(ran, { "Q" })
			pass(input, 3.1)
			expectSame(ran, { "Q", "lost 30" })
			pass(input, 0.4)
			expectSame(ran, { "Q", "lost 30", "E" })
		end)

		it("lets a sync event past the queue, but not past OnBefore", function()
			local input, ran = queued({ queue = true, when = "!dead" })
			local rendered, render = newSignal()
			input:bindEvent("Game", rendered, function(delta)
				table.insert(ran, delta)
			end, { sync = true })
			play(input, "+Q")
			render(0.25)
			input:setFlag("dead", true)
			render(0.5)
			pass(input, 3.1)
			expectSame(ran, { "Q", 0.25 })
		end)
	end)

	describe("GameJoy's unbinding", function()
		it("disconnects one listener, then removes every action and event", function()
			local input = story.manualInput(story.game({ X = { "X" }, Y = { "Y" }, Z = { "Z" } }))
			local ran, connections = {}, {}
			for _, action in { "X", "Y", "Z" } do
				connections[action] = input:onStarted(action, function()
					table.insert(ran, action)
				end)
			end
			local signal, fire = newSignal()
			local bound = input:bindEvent("Game", signal, function()
				table.insert(ran, "event")
			end)
			connections.Y:Disconnect()
			play(input, "X Y Z")
			fire()
			input:unregisterContext("Game")
			play(input, "X Y Z")
			fire()
			expectSame({ ran, bound.Connected }, { { "X", "Z", "event" }, false })
		end)
	end)
end

local record = require("../network/record")
local steps = require("../network/steps")
local story = require("../../support/inputStory")
local support = require("../../support")
local Keywire, expectSame = support.Keywire, support.expectSame

local CONTROLS = story.game(
	{ Jump = { "Space" }, Move = { story.WASD } },
	{ Jump = { replicate = true }, Move = { replicate = true } }
)
local MESSAGES = {
	Aim = { from = "client", unreliable = true },
	Note = { from = "client" },
	Text = { from = "client", data = "string" },
}

return function()
	describe("replicated actions that are held", function()
		local wire, client, input, log
		beforeEach(function()
			wire = Keywire.createLoopback({ input = CONTROLS, messages = MESSAGES })
			client, input, log = wire:join("Ada"), story.manualInput(CONTROLS), {}
			client:replicate(input)
			for name in MESSAGES do
				wire.server:on(name, function() end)
			end
			wire.server:onAction("Jump", function(_, event)
				table.insert(log, story.line(event))
			end)
			wire.server:onError(function() end)
			client:onError(function() end)
			story.play(input, "+Space +W")
			wire:step()
		end)

		local function expectHeld(isHeld)
			expectSame(wire.server:getValue("Ada", "Jump"), isHeld)
			expectSame(wire.server:getValue("Ada", "Move").Y, if isHeld then 1 else 0)
		end

		it("are timed as their packets arrived, though a backlog is read first", function()
			local events = {}
			wire.server:onAction("Jump", function(_, event)
				table.insert(events, event)
			end)
			for _ = 1, 12_000 do
				client:emit("Note")
			end
			for _, keys in { "-Space", "+Space", "-Space" } do
				story.play(input, keys)
				wire:step(0.25)
			end
			expectSame(events, {})
			steps(wire, 30, 0.1)
			expectSame(#events, 3)
			support.expectNear(
				{ events[1].duration, events[2].time - events[1].time, events[3].duration },
				{ 0.25, 0.25, 0.25 }
			)
		end)

		for _, name in { "Note", "Aim" } do
			it(`stay held through a burst of 12,000 of {name}`, function()
				for _ = 1, 12_000 do
					client:emit(name)
				end
				steps(wire, 30, 0.1)
				expectHeld(true)
				story.play(input, "-Space -W")
				wire:step()
				expectHeld(false)
				story.expectLog(log, { "Jump Started", "Jump Ended" })
			end)
		end

		it("are right again once traffic resumes, after a flood that lost reliable bytes", function()
			local packets = record.packets(wire)
			client:emit("Text", string.rep("a", 60_000))
			wire:step()
			for _ = 1, 100 do
				wire:inject("Ada", packets[1].buffer)
			end
			for _ = 1, 100 do
				client:emit("Note")
				wire:step(0.1)
			end
			expectHeld(true)
		end)

		it("follow the keys when the client's own backlog is full", function()
			local function fill()
				local text = string.rep("a", 60_000)
				for _ = 1, 320 do
					client:emit("Text", text)
				end
				for _ = 1, 60 do
					client:emit("Text", string.sub(text, 1, 1000))
				end
				for _ = 1, 1100 do
					client:emit("Note")
				end
			end
			fill()
			story.play(input, "-Space -W")
			steps(wire, 50, 0.5)
			expectHeld(false)
			fill()
			story.play(input, "+Space +W")
			steps(wire, 50, 0.5)
			expectHeld(true)
		end)
	end)
end

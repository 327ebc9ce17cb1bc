local randomInput = require("../../support/randomInput")
local story = require("../../support/inputStory")
local support = require("../../support")
local expectSame = support.expectSame

-- Checks the order of phases over a whole history, and returns the actions that it leaves active.
local function activeAfter(events, seed)
	local active, time = {}, 0
	for index, event in events do
		local where = `seed {seed}, event {index}, {story.line(event)}`
		assert((active[event.action] == nil) == (event.phase == "Started"), `{where}: out of turn`)
		assert(event.time >= time, `{where}: time ran backwards`)
		assert(not event.cancelled or event.phase == "Ended", `{where}: only an end can be cancelled`)
		time = event.time
		local startedAt = active[event.action] or time
		expectSame(event.duration, time - startedAt, where)
		active[event.action] = if event.phase == "Ended" then nil else startedAt
	end
	return active
end

return function()
	it("keeps phases paired and leaves nothing stuck, whatever the config and the play", function()
		local total, cancelled = 0, 0
		for seed = 1, 300 do
			local random = support.random(seed)
			local toggles = seed % 3 == 0
			local input, _, events = story.manualInput(randomInput.config(random, toggles))
			randomInput.meddle(random, input)
			for _ = 1, 240 do
				randomInput.act(random, input)
			end
			local active = activeAfter(events, seed)
			for _, action in randomInput.ACTIONS do
				expectSame(input:isPressed(action), active[action] ~= nil, `seed {seed}, {action}`)
			end
			randomInput.releaseAll(input)
			-- A toggle is meant to outlast its key.
			if toggles then
				input:destroy()
			end
			expectSame(activeAfter(events, seed), {}, `seed {seed}`)
			total += #events
			for _, event in events do
				cancelled += if event.cancelled then 1 else 0
			end
		end
		assert(total > 10000 and cancelled > 500, `only {total} events, {cancelled} cancelled: too tame to prove much`)
	end)

	it("replays any session, through JSON, as identical events", function()
		local http = support.realm:service("HttpService")
		for seed = 1, 150 do
			local random = support.random(seed)
			local config = randomInput.config(random, true)
			local input, _, events = story.manualInput(config)
			local clock, step = 0, input.step
			function input.step(self, dt)
				clock += dt
				step(self, dt)
			end
			randomInput.meddle(random, input)
			for _ = 1, seed % 3 * 20 do
				randomInput.act(random, input)
			end
			-- What was active before is cancelled as the recording starts, and is no part of it.
			local before = #events
			for _ in activeAfter(events, seed) do
				before += 1
			end
			local start = clock
			local recorder = input:record()
			for _ = 1, 150 do
				randomInput.act(random, input)
			end
			input:feed({ kind = "blur" })
			local saved = http:JSONDecode(http:JSONEncode(recorder:stop()))

			local again, _, replayed = story.manualInput(config)
			randomInput.meddle(random, again)
			again:step(start)
			again:replay(saved)
			events = table.move(events, before + 1, #events, 1, {})
			support.expectNear({ seed = seed, events = replayed }, { seed = seed, events = events }, 1e-9)
		end
	end)
end

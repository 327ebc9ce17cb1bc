-- Short ways to drive an input handle and to read back what it did.
local support = require("../support")

local story = {}

local function round(number)
	return tostring(math.round(number * 1000) / 1000 + 0)
end

-- "Jump Started", "Move Changed 0,1", "Jump Ended cancelled".
function story.line(event)
	local words = { event.action, event.phase }
	local value = event.value
	if event.phase ~= "Ended" and type(value) == "number" then
		table.insert(words, round(value))
	elseif event.phase ~= "Ended" and type(value) ~= "boolean" then
		local z = if support.typeof(value) == "Vector3" then `,{round(value.Z)}` else ""
		table.insert(words, `{round(value.X)},{round(value.Y)}{z}`)
	end
	if event.cancelled then
		table.insert(words, "cancelled")
	end
	return table.concat(words, " ")
end

-- Returns a line for each event, and the events themselves.
function story.watch(input)
	local log, events = {}, {}
	input:onAction(function(event)
		table.insert(log, story.line(event))
		table.insert(events, event)
	end)
	return log, events
end

-- A config with one enabled context, "Game".
function story.game(bindings, actions, contextOptions)
	local context = table.clone(contextOptions or {})
	context.name, context.enabledByDefault, context.bindings = "Game", true, bindings
	return { actions = actions, contexts = { context } }
end

function story.manualInput(config)
	local input = support.Keywire.createInput(config, { source = "manual" })
	return input, story.watch(input)
end

-- A handle on the engine source, in a LocalScript of a new place.
function story.engineInput(config, placeOptions, joinOptions)
	local place = support.Place.new(placeOptions)
	local client = place:join("Ada", joinOptions)
	local input = client:run(function()
		return client:require("ReplicatedStorage.Keywire").createInput(config)
	end)
	local log, events = story.watch(input)
	return { place = place, client = client, input = input, log = log, events = events }
end

-- Words: "+A" is a key going down, "-A" one coming up, "A" both, and a number a step of that many seconds.
function story.play(input, script, pad)
	for word in string.gmatch(script, "%S+") do
		local sign, name = string.match(word, "^([+-]?)(.*)$")
		if tonumber(word) then
			input:step(tonumber(word))
			continue
		end
		if sign ~= "-" then
			input:feed({ kind = "down", input = name, pad = pad })
		end
		if sign ~= "+" then
			input:feed({ kind = "up", input = name, pad = pad })
		end
	end
end

function story.move(input, name, x, y, pad)
	input:feed({ kind = "move", input = name, x = x, y = y, pad = pad })
end

-- Checks the lines since the last check.
function story.expectLog(log, expected)
	local actual = table.clone(log)
	table.clear(log)
	local same = table.concat(actual, " | ") == table.concat(expected, " | ")
	if not same then
		error(`expected [{table.concat(expected, " | ")}], got [{table.concat(actual, " | ")}]`, 2)
	end
end

story.WASD = { up = "W", down = "S", left = "A", right = "D" }

return story

-- Runs Luau samples together in one headless place, and throws unless they all end cleanly.
local Place = require("../place")

-- On the first line, which no sample's code can be on, so that line numbers hold.
local PRELUDE = 'local ReplicatedStorage = game:GetService("ReplicatedStorage") '
	.. "local Keywire = require(ReplicatedStorage.Keywire) "
local HOMES = { client = "StarterPlayer.StarterPlayerScripts", server = "ServerScriptService" }
local FINISHED = "the sample ran to its end"
local PATIENCE_SECONDS = 10
-- Time for the last messages and their answers to arrive.
local AFTERMATH_SECONDS = 1

local function toScripts(scene)
	local scripts = {}
	for index, sample in scene do
		local body = sample.source
		if sample.module then
			scripts[`ReplicatedStorage.{sample.module}`] = PRELUDE .. body
			body = `require(ReplicatedStorage.{sample.module})`
		end
		scripts[`{HOMES[sample.side]}.Sample{index}.{sample.side}`] =
			`{PRELUDE}local function __sample() {body}\nend __sample() print("{FINISHED}")`
	end
	return scripts
end

return function(scene)
	local running, shouldWarn = #scene, false
	for _, sample in scene do
		shouldWarn = shouldWarn or sample.warns
	end
	local place = Place.new({
		scripts = toScripts(scene),
		onOutput = function(kind, text)
			if kind == "print" and text == FINISHED then
				running -= 1
			end
		end,
	})
	place:join("Ada")
	while running > 0 and place.now < PATIENCE_SECONDS do
		place:step()
	end
	place:advance(AFTERMATH_SECONDS)

	local errors, warnings = Place.takeErrors(), Place.takeWarnings()
	if #errors > 0 then
		error(errors[1], 0)
	elseif #warnings > 0 and not shouldWarn then
		error(`unexpected warning: {warnings[1]}`, 0)
	elseif running > 0 then
		error(`still waiting after {PATIENCE_SECONDS} virtual seconds`, 0)
	elseif shouldWarn and #warnings == 0 then
		error("expected a warning, but there was none", 0)
	end
end

-- Usage: playStory.luau <place file> <luau | typescript | guide>. Plays an example game under both signal behaviours.
local Recorder = require("../../examples/demo/Recorder")
local play = require("../../examples/demo/play")
local process = require("@lune/process")

local STORIES = {
	luau = require("../../examples/demo/story"),
	typescript = require("./typescriptStory"),
	guide = require("./guideStory"),
}

local placeFile, story = process.args[1], STORIES[process.args[2]]

for _, signals in { "immediate", "deferred" } do
	local outcomes = play(Recorder.open(placeFile, signals), story)
	local last = outcomes[#outcomes]
	if #last.problems > 0 then
		print(`Failed with {signals} signals: {last.title}\n{table.concat(last.problems, "\n")}`)
		process.exit(1)
	end
	print(`Played {#outcomes} chapters with {signals} signals.`)
end

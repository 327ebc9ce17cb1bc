-- Plays the place file named on the command line, and prints its timeline.
local Recorder = require("./Recorder")
local play = require("./play")
local process = require("@lune/process")
local story = require("./story")

local COLUMNS = "  %6s  %-6s  %-8s  %s"

local placeFile = process.args[1]
print(`\nPlaying {placeFile} in a headless place: a server, three players and a virtual clock.`)
print("The players' hands are scripted. Every row is observed from the game as it runs.")
print("An action shows its [context, device]. It ends as cancelled when a context change takes its key.\n")
print(string.format(COLUMNS, "time", "who", "what", "detail"))

for number, outcome in play(Recorder.open(placeFile, "immediate"), story) do
	print(`\n{number}. {outcome.title}`)
	for _, row in outcome.rows do
		print(string.format(COLUMNS, string.format("%.2fs", row.time), row.who, row.kind, row.text))
	end
	if #outcome.problems > 0 then
		print(`\nThe demo failed.\n{table.concat(outcome.problems, "\n")}`)
		process.exit(1)
	end
end

print(`\nThe game's source is in examples/game. To play it yourself, open {placeFile} in Roblox Studio.`)

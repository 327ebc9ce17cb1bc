-- How long the TypeScript compiler takes over a large config.
local fs = require("@lune/fs")
local largeGame = require("../../tests/support/largeGame")
local runTool = require("../../tests/support/runTool")
local serde = require("@lune/serde")

local FOLDER = "build/largeGame"

local function secondsToCheck(count: number): number
	fs.writeDir(FOLDER)
	fs.writeFile(`{FOLDER}/game.ts`, largeGame(count))
	local began = os.clock()
	local result = runTool("tools/samples/compile.ts", { FOLDER })
	local seconds = os.clock() - began
	local problems = serde.decode("json", result.stdout)[`{FOLDER}/game.ts`]
	assert(#problems == 0, problems[1])
	return seconds
end

return function(report: any)
	report:add("Type check with 1 action and 1 message", secondsToCheck(1), "s")
	report:add("Type check with 200 actions and 200 messages", secondsToCheck(200), "s", { atMost = 10 })
end

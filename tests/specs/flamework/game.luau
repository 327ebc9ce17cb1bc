-- The game of tests/flamework, compiled once in a run by roblox-ts and Flamework's transformer.
local runTool = require("../../support/runTool")
local support = require("../../support")

local compiled
local game = {}

--- A new place that holds the game. Takes the options of `Place.new`.
function game.open(options)
	compiled = compiled or runTool("tools/flamework/compileGame.ts")
	assert(compiled.ok, `tests/flamework does not compile:\n{compiled.stdout}{compiled.stderr}`)
	local all = table.clone(options or {})
	all.project = "build/flamework/default.project.json"
	return support.Place.new(all)
end

--- The exports of tests/flamework/src/shared/<name>.ts and their realm: `realm`, or the server of a new place.
function game.load(name, realm)
	realm = realm or game.open().server
	return realm:require(`ReplicatedStorage.TS.{name}`), realm
end

return game

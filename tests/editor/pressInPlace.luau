-- Usage: pressInPlace.luau <file> <key>. Loads a saved config into a LocalScript of the headless place, presses the
-- key there, and prints the actions' events.
local fs = require("@lune/fs")
local process = require("@lune/process")
local serde = require("@lune/serde")
local story = require("../support/inputStory")

local scene = story.engineInput(serde.decode("json", fs.readFile(process.args[1])))
scene.client:tap(process.args[2])
scene.place:step()
print(table.concat(scene.log, ", "))

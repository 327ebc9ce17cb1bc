-- Stands for what the engine lacks: Lune, and the headless place. Any use of it ends the test, which counts as left out.
local absence = require("./absence")

return setmetatable({}, {
	__index = absence.raise,
	__newindex = absence.raise,
	__call = absence.raise,
	__iter = absence.raise,
})

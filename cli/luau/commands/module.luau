--!strict
-- A config that is written in Luau. Running it is a call of its own, so that it has a time limit of its own.

local findCommand = require("../findCommand")
local runModule = require("../runModule")
local toPlain = require("../toPlain")

local config: { [any]: any }

local commands = { toPlain = toPlain }

function commands.run(source: string)
	config = runModule(source)
end

--- Calls another command with the table that `run` got.
function commands.pass(command: string, ...: any): any
	return findCommand(command)(config, ...)
end

return commands

--!strict

local constants = require("@keywire/input/constants")
local presets = require("@keywire/input/presets").presets

local commands = {}

--- The library's exports that are plain data, which a TypeScript config may copy from.
function commands.constants(): { [string]: any }
	return { presets = presets, Actions = constants.Actions, ActionPhase = constants.ActionPhase }
end

return commands

--!strict
local Keywire = require("@keywire")
local isNetworkConfig = require("../isNetworkConfig")
local nameOfValue = require("@keywire/input/controls/keyCodes").nameOfValue
local vocabulary = require("@keywire/input/actionSystem/vocabulary")

local tree = { toConfig = Keywire.actionSystem.fromTree }

--- The `Keys` of cli/generate/rojo/Tree.ts.
function tree.keys()
	local codes = { { name = "None", value = 0 } }
	for value, name in nameOfValue do
		-- The values under Backspace's are UserInputTypes.
		if value >= 8 then
			table.insert(codes, { name = name, value = value })
		end
	end
	return { codes = codes, properties = vocabulary.KEY_PROPERTIES }
end

--- The tree of an input config, or of a network config's `input`, with what was skipped and the keys.
function tree.fromConfig(config: any)
	local input = if isNetworkConfig(config) then config.input else config
	if input == nil then
		error('this network config has no "input" to export.', 0)
	end
	local result = Keywire.actionSystem.toTree(input)
	return { tree = result.tree, skipped = result.skipped, keys = tree.keys() }
end

return tree

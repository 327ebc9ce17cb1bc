--!strict
local ask = require("./ask")

--- The answer of cli/read/isNetworkConfig.ts.
local function isNetworkConfig(config: { [any]: any }): boolean
	local keys = {}
	for key in next, config do
		if type(key) == "string" then
			table.insert(keys, key)
		end
	end
	return ask("isNetworkConfig", keys)
end

return isNetworkConfig

--!strict
local nearest = require("@keywire/common/suggest").nearest

--- Goes by the keys that only a network config has, even misspelled.
local function isNetworkConfig(config: { [any]: any }): boolean
	for key in next, config do
		if type(key) == "string" and nearest(key, { "messages", "input", "limits", "middleware" }) then
			return config.messages ~= nil or config.contexts == nil
		end
	end
	return false
end

return isNetworkConfig

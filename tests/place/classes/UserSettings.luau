local Node = require("../tree/Node")

local function GetService(node, name)
	return (Node.child(node, name) or error(`'{name}' is not a setting that the headless place has`, 3)).instance
end

return { methods = { GetService = GetService } }

local Node = require("../tree/Node")
local arguments = require("../wire/arguments")

local function Fire(node, ...)
	local copied = arguments.copyWithinRealm(...)
	Node.fire(node, "Event", table.unpack(copied, 1, copied.n))
end

return { events = { "Event" }, methods = { Fire = Fire } }

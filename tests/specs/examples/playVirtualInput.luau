-- Runs a LocalScript's source to its end, with a `CreateVirtualInput` that plays the client's drivers between frames.
local createVirtualInput = require("../../studio/createVirtualInput")

-- `alter(virtual)`, if given, returns what the script gets instead.
return function(client, source, alter)
	local queue = {}
	local service = setmetatable({
		GetMouseLocation = function()
			return client:service("UserInputService"):GetMouseLocation()
		end,
		CreateVirtualInput = function()
			local virtual = createVirtualInput(client, queue)
			return if alter then alter(virtual) else virtual
		end,
	}, {
		__index = function(_, name)
			return client:service("UserInputService")[name]
		end,
	})
	local dataModel = {
		GetService = function(_, name)
			return if name == "UserInputService" then service else client:service(name)
		end,
	}
	local thread = client:spawn(`local game = ... {source}`, dataModel)
	client.place:waitUntil(function()
		while queue[1] do
			table.remove(queue, 1)()
		end
		return thread.done
	end)
end

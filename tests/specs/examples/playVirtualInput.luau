-- Runs a LocalScript's source to its end, with a `CreateVirtualInput` that plays the client's drivers between frames.
local function createVirtualInput(client, queue)
	local function moveTo(position)
		local offset = position - client:service("UserInputService"):GetMouseLocation()
		client:moveMouse(offset.X, offset.Y)
	end
	local function setDown(item, isDown)
		client[if isDown then "press" else "release"](client, item.Name)
	end
	local plays = {
		SendKey = function(isDown, key)
			setDown(key, isDown)
		end,
		SendMouseButton = function(position, button, isDown)
			moveTo(position)
			setDown(button, isDown)
		end,
		SendMousePosition = moveTo,
		SendPointerAction = function(position, action)
			moveTo(position)
			client:scroll(action.Wheel)
		end,
	}
	local virtual = {}
	for name, play in plays do
		virtual[name] = function(_, first, second, third)
			table.insert(queue, function()
				play(first, second, third)
			end)
		end
	end
	return virtual
end

-- `alter(virtual)`, if given, returns what the script gets instead.
return function(client, source, alter)
	local queue = {}
	local service = setmetatable({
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

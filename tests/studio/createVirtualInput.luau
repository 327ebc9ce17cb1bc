--- A stand-in for `VirtualInput`. Each call adds to `queue` a function that plays the client's drivers.
return function(client, queue)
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

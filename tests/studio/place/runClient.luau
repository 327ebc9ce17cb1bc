-- The client's half of the checks. The server judges them.
local createNetwork = require("./createNetwork")

local ReplicatedStorage = game:GetService("ReplicatedStorage")

local function echoMessages()
	local net, messages = createNetwork()
	for name, message in messages do
		if message.reply then
			net.client:setCallback(name, function(value)
				return net.client:invoke(name, value).value + 1
			end)
		else
			net.client:on(name, function(value)
				net.client:emit(name, value)
			end)
		end
	end
end

return function()
	local probe = ReplicatedStorage:WaitForChild("Probe")
	-- The input check stands alone, and only prints. Its first line comes seconds after this.
	local log
	log = game:GetService("LogService").MessageOut:Connect(function(line)
		local isLast = string.find(line, "^Done: ")
		if isLast or string.find(line, "^%u+ | ") then
			probe:FireServer("input", line)
		end
		if isLast then
			log:Disconnect()
		end
	end)
	probe:WaitForChild("Unreliable").OnClientEvent:Connect(function(id)
		probe:FireServer("arrived", id)
	end)
	echoMessages()
end

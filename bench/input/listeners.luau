-- The ways to listen for the suite's keys. Each calls `hear(key)` when a key goes down, and again when it comes up.
local bindings = require("./bindings")
local peers = require("../peers")

export type Listen = (client: any, hear: (key: string) -> ()) -> any

local listeners = {}

--- Every action has a listener. Those named `prefix` and a key should fire; any other is heard by its own name.
function listeners.keywire(contexts: { any }, prefix: string): Listen
	return function(client, hear)
		local Keywire = client:require("ReplicatedStorage.Keywire")
		return client:run(function()
			local input = Keywire.createInput({ contexts = contexts })
			for _, context in contexts do
				for action in context.bindings do
					local key = string.match(action, `^{prefix}(.+)`) or action
					input:on(action, function()
						hear(key)
					end)
				end
			end
			return input
		end)
	end
end

--- `RunSynchronously` skips GameJoy's action queue, which Keywire does not use by default either.
function listeners.gameJoy(client: any, hear: (key: string) -> ())
	local GameJoy = peers.import(client, "gamejoy")
	client:run(function()
		local context = GameJoy.Context.new({ RunSynchronously = true })
		for _, key in bindings.KEYS do
			local action = GameJoy.Actions.Action.new(key)
			local isDown = false
			context:Bind(action, function()
				isDown = true
				hear(key)
			end)
			-- `Released` fires twice for one release.
			action.Released:Connect(function()
				if isDown then
					isDown = false
					hear(key)
				end
			end)
		end
	end)
end

local function ignore() end

--- No library: `count` connections to each of the two events, of which one reads the key and the rest do nothing.
function listeners.bare(count: number): Listen
	return function(client, hear)
		local service = client:service("UserInputService")
		for _, event in { service.InputBegan, service.InputEnded } do
			event:Connect(function(input)
				hear(input.KeyCode.Name)
			end)
			for _ = 2, count do
				event:Connect(ignore)
			end
		end
	end
end

return listeners

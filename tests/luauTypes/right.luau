--!strict
local Keywire = require(script.Parent.Keywire)

local input = Keywire.createInput({
	actions = { Move = { type = "axis2d", merge = "sum" }, Jump = { replicate = true } },
	flags = { armed = false },
	contexts = {
		Keywire.presets.Menu,
		{ name = "Empty" },
		{
			name = "Gameplay",
			bindings = {
				Move = { { up = "W", down = { "S", "Down" }, left = "A", right = "D" }, "Thumbstick1" },
				Jump = { "Space", Enum.KeyCode.ButtonA, { gesture = "Swipe", direction = "Up" } },
				Save = { { chord = { "Ctrl", { key = "S", hold = 1 } }, on = "release" }, { "A", "B" } },
				Dodge = { { device = "KBM", keys = { { "Q" } } }, { device = "Touch", gestures = { "Tap" } } },
			},
		},
	},
}, { source = "manual" })
Keywire.createInput({ contexts = {} })
Keywire.createInput({ actions = { Fire = { type = "button" } }, contexts = {} })

input:on(Keywire.Actions.Jump, function(event)
	print(event.phase == Keywire.ActionPhase.Started, event.duration + 1)
end)
input.contextChanged:Connect(function(name, enabled)
	print(string.upper(name), not enabled)
end)
input:feed({ kind = "down", input = "Space" })
input:rebind("Gameplay", "Jump", "KBM", { "J", { key = "K", taps = 2 } })
input:rebind("Gameplay", "Save", nil, { "F", { chord = { "Ctrl", { key = "S" } }, on = "release" }, { up = "W" } })
input:rebind("Gameplay", "Save", nil, { { key = "W" }, { chord = { "A", "B" } }, { "A", "B" } })
input:replay(input:record():stop(), { realTime = true }):stop()
local captured = input:capture({ cancel = { "Backspace", "ButtonB" } })
if captured.ok then
	input:rebind("Gameplay", "Jump", captured.device, { captured.binding })
end

local Item = { id = "u16", name = { type = "string", max = 20 } }
local codec: Keywire.Codec<{ id: number, name: string }> = Keywire.createCodec(Item)
local read = codec:deserialize(codec:serialize({ id = 1, name = "Axe" }).buffer)
if read.ok then
	print(read.value.id + 1)
end

local net = Keywire.createNetwork({
	messages = {
		Ping = { from = "both", reply = true },
		Give = { from = "server", data = { items = { type = "array", of = Item }, at = "Vector3" } },
		Buy = { from = "client", data = Item, reply = "boolean", rate = { perSecond = 2 } },
	},
	middleware = { { stage = "send", handler = Keywire.middleware.debug() } },
})
net.client:replicate(input)
net.server:setCallback("Ping", function(player)
	print(player.Name)
end)
net.server:use({ stage = "receive", handler = Keywire.middleware.rateLimit({ perSecond = 5 }) })
net:use({
	stage = "receive",
	messages = { "Buy" },
	handler = function(context: Keywire.MiddlewareContext)
		return if context.data.id == 0 then Keywire.Drop else nil
	end,
})
Keywire.createLoopback({ messages = { Hi = { from = "client" } } }):join("Ada"):emit("Hi")

local lists = Keywire.createNetwork({
	messageStats = true,
	messages = {
		Aim = { from = "client", args = { "u8" :: any, { type = "Vector3" } }, unreliable = "latest" },
		Buy = { from = "client", args = { "u16", "u8" }, replies = { "boolean", "string?" } },
	},
})
lists.client:emit("Aim", 1, Vector3.zero)
lists.server:on("Aim", function(player, slot: number, direction: Vector3)
	print(player.Name, slot, direction)
end)
lists.server:setCallback("Buy", function(_, item: number, count: number)
	return item > count, "sold out"
end)
local bought, why = lists.client:call("Buy", 7, 1)
local answer = lists.client:invoke("Buy", 7, 1)
local single: Keywire.InvokeResult<number> = lists.client:invoke("Buy", 7, 1)
if answer.ok then
	print(bought, why, answer.values[1], single.ok)
end
for player, slot, direction in lists.server:poll("Aim") do
	print(player.Name, slot, direction)
end

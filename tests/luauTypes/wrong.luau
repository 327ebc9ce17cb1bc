--!strict
local Keywire = require(script.Parent.Keywire)

local input = Keywire.createInput({ contexts = {} })
local net = Keywire.createNetwork({})
local codec: Keywire.Codec<number> = Keywire.createCodec("u8")

Keywire.makeInput({}) -- wrong
Keywire.createInput({ contexts = {} }, { source = "manuel" }) -- wrong
Keywire.createInput({ contexts = { { priority = 1 } } }) -- wrong
Keywire.createInput({ actions = { Move = { type = "axis4d" } }, contexts = {} }) -- wrong (old)
Keywire.createInput({ contexts = { { name = "A", bindings = { Jump = "Space" } } } }) -- wrong (old)
input:rebind("Gameplay", "Jump", nil, { "E", true }) -- wrong
Keywire.createNetwork({ messages = { Hi = { from = "clients" } } }) -- wrong (old)
Keywire.createNetwork({ limits = { packetBytes = "1k" } }) -- wrong
Keywire.createCodec(8) -- wrong
input:onStart("Jump", print) -- wrong
input.isPressed("Jump") -- wrong
input:rebind("Gameplay", "Jump", "Keyboard", {}) -- wrong
input:feed({ kind = "gesture", gesture = "Flick" }) -- wrong
input:feed({ kind = "press", input = "E" }) -- wrong
input:on("Jump", function(event)
	print(event.canceled) -- wrong
end)
print(input:getPrompt("Jump").text) -- wrong
print(input:capture().binding) -- wrong
print(net.client:invoke("Buy").value) -- wrong
net.client:emitAll("Hi") -- wrong
net.server:emit("Hi", 1) -- wrong
net:use({ stage = "sent", handler = Keywire.middleware.debug() }) -- wrong
codec:serialize("one") -- wrong

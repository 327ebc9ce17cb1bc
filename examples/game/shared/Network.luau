--!strict
-- Every message of the game. Both sides require this module, so they agree on the bytes.
local ReplicatedStorage = game:GetService("ReplicatedStorage")

local Keywire = require(ReplicatedStorage.Keywire)

return Keywire.createNetwork({
	messages = {
		Jumped = { from = "client" },
		Dash = { from = "client", data = "Vector2" },
		Buy = { from = "client", data = { item = { type = "string", max = 16 }, count = "u8" } },
		Wallet = { from = "server", data = { coins = "u16", potions = "u16" } },
		News = { from = "server", data = { type = "string", max = 100 } },
	},
})

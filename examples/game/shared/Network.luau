--!strict
-- Every message and state of the game. Both sides require this module, so they agree on the bytes.
-- After a change, run: keywire build shared/Network.luau --out shared/Generated.luau
local ReplicatedStorage = game:GetService("ReplicatedStorage")

local Keywire = require(ReplicatedStorage.Keywire)
local Controls = require(script.Parent.Controls)
local Generated = require(script.Parent.Generated)

return Keywire.createNetwork({
	input = Controls,
	messages = {
		Dash = { from = "client", data = "Vector2" },
		Buy = { from = "client", data = { item = { type = "string", max = 16 }, count = "u8" }, reply = "boolean" },
		News = { from = "server", data = { type = "string", max = 100 } },
	},
	states = {
		Wallet = { data = { coins = "u16", potions = "u16" }, perPlayer = true },
	},
}, { compiled = Generated })

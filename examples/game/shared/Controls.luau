--!strict
-- Every default binding of the game. Space and ButtonA appear twice: the open Shop outranks Gameplay, and takes them.
local ReplicatedStorage = game:GetService("ReplicatedStorage")

local Keywire = require(ReplicatedStorage.Keywire)

local Controls: Keywire.InputConfig = {
	actions = {
		Jump = { type = "button", replicate = true }, -- the server hears it too
	},
	contexts = {
		{
			name = "Gameplay",
			priority = 50,
			enabledByDefault = true,
			bindings = {
				Jump = { "Space", "ButtonA" },
				Dash = { "MouseButton1", "ButtonX" },
				Move = { { up = "W", down = "S", left = "A", right = "D" }, "Thumbstick1" },
				OpenShop = { "B", "ButtonY" },
				OpenControls = { "M", "DPadUp" },
			},
		},
		{
			name = "Shop",
			priority = 100,
			hideFromDefaultControls = true, -- or the character would jump at each purchase
			bindings = {
				Buy = { "Space", "ButtonA" },
				CloseShop = { "B", "ButtonY" },
			},
		},
		{
			name = "Controls",
			priority = 200,
			modal = true, -- no other action fires under the controls menu
			bindings = { CloseControls = { "M", { key = "ButtonB", processed = true } } },
		},
	},
}

return Controls

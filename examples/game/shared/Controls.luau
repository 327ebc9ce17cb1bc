--!strict
-- Every binding of the game. Space and ButtonA appear twice: the open Shop outranks Gameplay, and takes them.
return {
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
	},
}

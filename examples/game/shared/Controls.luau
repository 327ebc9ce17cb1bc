--!strict
-- Every default binding of the game. Space and ButtonA appear twice: the open Shop outranks Gameplay, and takes them.
local ReplicatedStorage = game:GetService("ReplicatedStorage")

local Keywire = require(ReplicatedStorage.Keywire)

-- On a phone, Keywire draws a button for the action while its context is enabled.
local ON_SCREEN: Keywire.Binding = { device = "Touch", showTouchButton = true }

local Controls: Keywire.InputConfig = {
	actions = {
		Jump = { type = "button", replicate = true }, -- the server hears it too
		OpenShop = { label = "Open shop" },
		CloseShop = { label = "Close shop" },
	},
	contexts = {
		{
			name = "Gameplay",
			priority = 50,
			enabledByDefault = true,
			bindings = {
				Jump = { "Space", "ButtonA", "TouchJump", { gesture = "Swipe", direction = "Up" } },
				Dash = { "MouseButton1", "ButtonX", ON_SCREEN, { gesture = "LongPress" } },
				Move = { { up = "W", down = "S", left = "A", right = "D" }, "Thumbstick1", "TouchThumbstick" },
				OpenShop = { "B", "ButtonY", ON_SCREEN },
			},
		},
		{
			name = "Shop",
			priority = 100,
			bindings = {
				Buy = { "Space", "ButtonA", ON_SCREEN },
				CloseShop = { "B", "ButtonY", ON_SCREEN },
			},
		},
	},
}

return Controls

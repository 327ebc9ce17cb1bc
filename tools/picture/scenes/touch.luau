-- The buttons and the stick that Keywire draws, at rest and under two thumbs.
return function(stage)
	local client = stage.client
	if client.touchControls == nil then
		return
	end
	local bindings = { Move = { { device = "Touch", showTouchStick = true } } }
	for _, action in { "Fire", "Aim", "Reload", "Crouch", "Interact", "ThrowGrenade" } do
		bindings[action] = { { device = "Touch", showTouchButton = true } }
	end
	stage.Keywire.createInput({
		actions = { ThrowGrenade = { label = "Throw grenade" } },
		contexts = { { name = "Game", enabledByDefault = true, bindings = bindings } },
	})
	stage.shoot("rest")

	local base = client.localPlayer.PlayerGui:FindFirstChild("Base", true)
	local at = base.AbsolutePosition
	client:touch(at.X + 70, at.Y + 10, { gui = base.Parent }):move(at.X + 110, at.Y - 20)
	client:touchButton(base.Parent.Parent:FindFirstChildOfClass("TextButton"))
	stage.shoot("held")
end

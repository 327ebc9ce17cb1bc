-- Hints on a hotbar over the ground, and in larger and smaller sizes against the sky.
local BINDINGS = {
	Use = { "E", "ButtonX" },
	Sprint = { "LeftShift", "ButtonL3" },
	Save = { { chord = { "Ctrl", "S" } }, { chord = { "ButtonL1", "ButtonY" } } },
	Revive = { { key = "F", hold = 2 }, { key = "ButtonB", hold = 2 } },
	Fire = { "MouseButton1", "ButtonR2" },
}
local ACTIONS = { "Use", "Sprint", "Save", "Revive", "Fire" }

return function(stage)
	local client = stage.client
	local UDim2, Vector2, Color3 = client.globals.UDim2, client.globals.Vector2, client.globals.Color3
	local input =
		stage.Keywire.createInput({ contexts = { { name = "Game", enabledByDefault = true, bindings = BINDINGS } } })
	local hud = client:create("ScreenGui", { Name = "Hud", Parent = client.localPlayer.PlayerGui })
	for index, action in ACTIONS do
		local slot = client:create("TextButton", {
			Text = action,
			TextSize = 18,
			TextColor3 = Color3.new(1, 1, 1),
			BackgroundColor3 = Color3.fromRGB(60, 64, 76),
			AnchorPoint = Vector2.new(0.5, 1),
			Position = UDim2.new((index - 0.5) / #ACTIONS, 0, 1, -12),
			Size = UDim2.new(0.8 / #ACTIONS, 0, 0, 76),
			Parent = hud,
		})
		input:createPromptHint(action, slot)
		for column, size in { 16, 24, 36 } do
			local position = UDim2.new(({ 0.03, 0.27, 0.58 })[column], 0, 0, (index - 1) * 42 + 4)
			local spot = client:create("Frame", { BackgroundTransparency = 1, Position = position, Parent = hud })
			input:createPromptHint(action, spot, { corner = "TopLeft", size = size })
		end
	end
	client:tap("Z")
	stage.shoot("keys")
	client:tap("DPadUp")
	stage.shoot("pad")
end

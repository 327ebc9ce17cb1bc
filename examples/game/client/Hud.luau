--!strict
-- The game's three lines of text.
local Players = game:GetService("Players")

local screen = Instance.new("ScreenGui")
screen.Name = "Hud"
screen.ResetOnSpawn = false

local function addLabel(name: string, height: number, text: string): TextLabel
	local label = Instance.new("TextLabel")
	label.Name = name
	label.Text = text
	label.TextSize = 14
	label.TextColor3 = Color3.new(1, 1, 1)
	label.BackgroundColor3 = Color3.new(0, 0, 0)
	label.BackgroundTransparency = 0.4
	label.AnchorPoint = Vector2.new(0.5, 0.5)
	label.Position = UDim2.fromScale(0.5, height)
	label.Size = UDim2.fromOffset(560, 36)
	label.Parent = screen
	return label
end

local Hud = {
	wallet = addLabel("Wallet", 0.05, "Jump to earn coins"),
	shop = addLabel("Shop", 0.4, "SHOP: Buy (Space or (A) by default) gets a potion for 1 coin"),
	news = addLabel("News", 0.92, "By default, Shop: B or (Y). Dash: click or (X). Controls: M or D-pad up"),
}
Hud.shop.Visible = false
screen.Parent = Players.LocalPlayer:WaitForChild("PlayerGui")

return Hud

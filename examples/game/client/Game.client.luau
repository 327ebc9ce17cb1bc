--!strict
-- Turns actions into messages. It prints as it goes: Studio's Output window shows what `npm run demo` shows.
local ReplicatedStorage = game:GetService("ReplicatedStorage")

local Keywire = require(ReplicatedStorage:WaitForChild("Keywire"))
local Character = require(script.Parent:WaitForChild("Character"))
local Hud = require(script.Parent:WaitForChild("Hud"))

local input = require(script.Parent:WaitForChild("Input"))
local client = require(ReplicatedStorage:WaitForChild("Shared").Network).client

local function setShopOpen(open: boolean)
	if open then
		input:enableContext("Shop")
	else
		input:disableContext("Shop")
	end
	Hud.shop.Visible = open
end

input:onAction(function(event: Keywire.ActionEvent)
	local value = if event.vec2 then string.format(" (%.2f, %.2f)", event.vec2.X, event.vec2.Y) else ""
	local cancelled = if event.cancelled then ", cancelled" else ""
	print(`[action] {event.action} {event.phase}{value}{cancelled}  [{event.context}, {event.device}]`)
end)

input.contextChanged:Connect(function(context: string, enabled: boolean)
	print(`[context] {context} {if enabled then "enabled" else "disabled"}`)
end)

client:replicate(input)

Keywire.createControlsMenu(input)
Keywire.syncBindings(input):onStatus(function(status: string)
	print(`[bindings] {status}`)
end)

-- The character follows the player's own bindings, and does not jump when Space buys something.
Keywire.driveCharacter(input, { move = "Move", jump = "Jump" })

input:onStarted("Dash", function()
	local direction = input:getValue("Move") :: Vector2
	Character.dash(direction)
	client:emit("Dash", direction)
end)

input:onStarted("OpenShop", function()
	setShopOpen(true)
end)

input:onStarted("CloseShop", function()
	setShopOpen(false)
end)

input:onStarted("Buy", function()
	local result = client:invoke("Buy", { item = "Potion", count = 1 })
	if not result.ok then
		Hud.news.Text = `The shop did not answer: {result.code}`
	elseif result.value then
		Hud.news.Text = "You bought a potion."
	else
		Hud.news.Text = "You cannot buy that. Jump for coins."
	end
	print(`[reply] {Hud.news.Text}`)
end)

client:onState("Wallet", function(wallet: { coins: number, potions: number })
	Hud.wallet.Text = `Coins: {wallet.coins}, potions: {wallet.potions}`
	print(`[received] Wallet: coins {wallet.coins}, potions {wallet.potions}`)
end)

client:on("News", function(text: string)
	Hud.news.Text = text
	print(`[received] News: {text}`)
end)

--!strict
-- A jump earns a coin, and a coin buys a potion. Keywire has checked each payload's shape; the rules are the game's.
local ReplicatedStorage = game:GetService("ReplicatedStorage")

local Keywire = require(ReplicatedStorage.Keywire)
local server = require(ReplicatedStorage.Shared.Network).server

type Wallet = { coins: number, potions: number }

local PRICES: { [string]: number? } = { Potion = 1 }
local MOST_HELD = 9999

-- A state's value is frozen, so a change starts from a clone of this.
local function walletOf(player: Player): Wallet
	return server:getState("Wallet", player) or { coins = 0, potions = 0 }
end

server:onAction("Jump", function(player: Player, event: Keywire.ReplicatedEvent)
	print(`[action] Jump {event.phase} from {player.Name}`)
	if event.phase ~= "Started" then
		return
	end
	local wallet = table.clone(walletOf(player))
	wallet.coins = math.min(wallet.coins + 1, MOST_HELD)
	server:setState("Wallet", wallet, player)
end)

server:on("Dash", function(player: Player, direction: Vector2)
	print(string.format("[received] Dash (%.2f, %.2f) from %s", direction.X, direction.Y, player.Name))
end)

server:setCallback("Buy", function(player: Player, order: { item: string, count: number }): boolean
	print(string.format("[received] Buy %d x %q from %s", order.count, order.item, player.Name))
	local wallet, price = table.clone(walletOf(player)), PRICES[order.item]
	if price == nil or order.count == 0 or price * order.count > wallet.coins then
		return false
	end
	wallet.coins -= price * order.count
	wallet.potions = math.min(wallet.potions + order.count, MOST_HELD)
	server:setState("Wallet", wallet, player)
	server:emitExcept(player, "News", `{player.Name} bought a potion`)
	return true
end)

server:onError(function(problem: Keywire.NetworkError)
	local sender = if problem.player then problem.player.Name else "nobody"
	print(`[refused] {problem.code} from {sender}: {problem.detail}`)
end)

--!strict
-- Loads and saves bindings for the controls menu. A client can send anything, so only a cleaned save is stored.
local Players = game:GetService("Players")
local ReplicatedStorage = game:GetService("ReplicatedStorage")

local BindingStore = require(script.Parent.BindingStore)
local Controls = require(ReplicatedStorage.Shared.Controls)
local Keywire = require(ReplicatedStorage.Keywire)
local server = require(ReplicatedStorage.Shared.Network).server

local function onWritten(player: Player, isStored: boolean)
	if isStored then
		print(`[stored] Bindings of {player.Name}`)
	end
	server:emit(player, "BindingsStored", isStored)
end

server:setCallback("LoadBindings", function(player: Player)
	local loaded, save = BindingStore.load(player)
	return { loaded = loaded, save = save }
end)

server:setCallback("SaveBindings", function(player: Player, given: unknown): boolean
	local cleaned = Keywire.cleanBindings(Controls, given)
	-- What cannot be read at all cleans to an empty save, which must not replace a good one.
	if not cleaned.ok then
		return false
	end
	return BindingStore.save(player, cleaned.save, onWritten)
end)

Players.PlayerRemoving:Connect(BindingStore.release)
game:BindToClose(BindingStore.drain)

--!strict
local ReplicatedStorage = game:GetService("ReplicatedStorage")
require(ReplicatedStorage.Keywire).storeBindings(require(ReplicatedStorage.Shared.Controls))

--!strict
-- The one input handle, shared by the game and its controls menu.
local ReplicatedStorage = game:GetService("ReplicatedStorage")

local Keywire = require(ReplicatedStorage:WaitForChild("Keywire"))

return Keywire.createInput(require(ReplicatedStorage:WaitForChild("Shared").Controls))

--!strict
-- The one input handle, for any script of the client to require.
local ReplicatedStorage = game:GetService("ReplicatedStorage")

local Keywire = require(ReplicatedStorage:WaitForChild("Keywire"))

return Keywire.createInput(require(ReplicatedStorage:WaitForChild("Shared").Controls))

--!strict
-- The game's own move. Walking and jumping are left to Keywire.driveCharacter.
local Players = game:GetService("Players")
local Workspace = game:GetService("Workspace")

local DASH_SPEED = 120 -- studs a second

local function humanoid(): Humanoid?
	local character = Players.LocalPlayer.Character
	return character and character:FindFirstChildOfClass("Humanoid")
end

local Character = {}

-- `direction` is as the camera sees it: X is right and Y is forward.
function Character.dash(direction: Vector2)
	local body = humanoid()
	if body and body.RootPart then
		local right = Workspace.CurrentCamera.CFrame.RightVector
		local forward = Vector3.yAxis:Cross(right)
		body.RootPart.AssemblyLinearVelocity += (right * direction.X + forward * direction.Y) * DASH_SPEED
	end
end

return Character

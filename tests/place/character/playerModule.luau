-- What Roblox's PlayerModule does in each frame: it moves the character by what its controls hold, and sets the mouse.
local Enum = require("../types/Enum")

local STICK_DEAD_ZONE = 0.2

local function count(isHeld)
	return if isHeld then 1 else 0
end

--- Right and forward.
local function readMove(client)
	local hold = client.controlsHold
	if hold.TouchThumbstick then
		return client.touchControls.tilt.X, client.touchControls.tilt.Y
	elseif hold.Thumbstick1 then
		for _, input in client.userInput.instance:GetGamepadState(Enum.UserInputType.Gamepad1) do
			if input.KeyCode == Enum.KeyCode.Thumbstick1 and input.Position.Magnitude > STICK_DEAD_ZONE then
				return input.Position.X, input.Position.Y
			end
		end
	end
	return count(hold.D) - count(hold.A), count(hold.W or hold.Up) - count(hold.S or hold.Down)
end

local function control(client)
	local player, hold, Vector3 = client.localPlayer, client.controlsHold, client.globals.Vector3
	local humanoid = player.Character and player.Character:FindFirstChildOfClass("Humanoid")
	if humanoid == nil then
		return
	end
	local x, y = readMove(client)
	local seat, moves = humanoid.SeatPart, x ~= 0 or y ~= 0
	if seat and seat:IsA("VehicleSeat") then
		seat.SteerFloat, seat.ThrottleFloat = x, y
	end
	player:Move(if moves then Vector3.new(x, 0, -y) else Vector3.zero, moves)
	humanoid.Jump = (hold.Space or hold.ButtonA or hold.TouchJump) ~= nil
end

--- The camera takes any state but its own for the game's, and puts that back when it lets go.
local function createCamera(client)
	local service, saved, override = client.userInput.instance, nil, nil
	local settings = client.globals.UserSettings():GetService("UserGameSettings")
	return function()
		local wanted = if client.firstPerson
			then Enum.MouseBehavior.LockCenter
			elseif
				service:IsMouseButtonPressed(Enum.UserInputType.MouseButton2)
			then Enum.MouseBehavior.LockCurrentPosition
			else nil
		settings.RotationType = Enum.RotationType[if client.firstPerson then "CameraRelative" else "MovementRelative"]
		if wanted then
			saved = if service.MouseBehavior == override then saved else service.MouseBehavior
			service.MouseBehavior = wanted
		elseif service.MouseBehavior == override then
			service.MouseBehavior = saved
		end
		override = wanted
	end
end

return function(client)
	local run = client:service("RunService")
	run:BindToRenderStep("ControlScriptRenderstep", Enum.RenderPriority.Input.Value, function()
		control(client)
	end)
	run:BindToRenderStep("cameraRenderUpdate", Enum.RenderPriority.Camera.Value, createCamera(client))
end

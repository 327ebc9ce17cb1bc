-- Roblox's on-screen stick and jump button, which a client has if it joins with a touch screen.
local Enum = require("../types/Enum")
local Node = require("../tree/Node")
local roblox = require("@lune/roblox")

local Vector2 = roblox.Vector2
local STATES, RESULTS, TOUCH = Enum.UserInputState, Enum.ContextActionResult, Enum.UserInputType.Touch
local ACTION = "DynamicThumbstickAction"

local function place(client, className, name, parent, x, y, width, height)
	local gui = client:create(className, { Name = name, Active = name == "JumpButton" or name == "ThumbstickFrame" })
	local values = Node.of(gui).values
	values.AbsolutePosition, values.AbsoluteSize = Vector2.new(x, y), Vector2.new(width, height)
	gui.Parent = parent
	return gui
end

local function isOver(gui, x, y)
	local corner, size = gui.AbsolutePosition, gui.AbsoluteSize
	return x >= corner.X and y >= corner.Y and x <= corner.X + size.X and y <= corner.Y + size.Y
end

local function layOut(client, isClassic)
	local screen = client.hardware.screen - client:service("GuiService"):GetGuiInset()
	local width, height = screen.X, screen.Y
	local isLarge = math.min(width, height) > 500
	local size, top = if isLarge then 120 else 70, height - (if isLarge then 210 else 90)
	local gui = client:create("ScreenGui", { Name = "TouchGui", ResetOnSpawn = false })
	local frame = place(client, "Frame", "TouchControlFrame", gui, 0, 0, width, height)
	local controls = { gui = gui, reach = if isClassic then size / 2 elseif isLarge then 40 else 20 }
	controls.button = place(client, "ImageButton", "JumpButton", frame, width - size * 1.5 + 10, top, size, size)
	if isClassic then
		controls.stick = place(client, "Frame", "ThumbstickFrame", frame, if isLarge then 60 else 25, top, size, size)
	elseif client.hardware.screen.X < client.hardware.screen.Y then
		controls.stick = place(client, "Frame", "DynamicThumbstickFrame", frame, 0, height * 0.6, width, height * 0.4)
	else
		controls.stick =
			place(client, "Frame", "DynamicThumbstickFrame", frame, 0, height / 3, width * 0.4, height * 2 / 3)
	end
	gui.Parent = client.localPlayer.PlayerGui
	return controls
end

--- Returns `gui`, `stick`, `button`, `reach` in pixels, the stick's `tilt` with up positive, `at(x, y)` for the control
--- that takes a touch there, and `setEnabled`, which is what the PlayerModule's Enable and Disable do to them.
return function(client, hold)
	local userInput, actions = client:service("UserInputService"), client:service("ContextActionService")
	local guiService = client:service("GuiService")
	local isClassic = client.hardware.touchStick == "classic"
	local controls = layOut(client, isClassic)
	local stick, button = controls.stick, controls.button
	local thumb, origin, hasMoved, jumper
	local isEnabled, isShown, isTouching = true, false, true

	local function dropThumb()
		thumb, controls.tilt, hold.TouchThumbstick = nil, Vector2.zero, nil
	end
	local function dropJumper()
		jumper, hold.TouchJump = nil, nil
	end
	local function takeThumb(input)
		thumb, origin, hasMoved = input, input.Position, false
	end
	local function moveThumb()
		local tilt = Vector2.new(thumb.Position.X - origin.X, origin.Y - thumb.Position.Y) / controls.reach
		local amount = math.min(1, if isClassic then (tilt.Magnitude - 0.05) / 0.95 else tilt.Magnitude)
		local isPushed = tilt.Magnitude >= (if isClassic then 0.05 else 0.1)
		controls.tilt = if isPushed then tilt.Unit * amount else Vector2.zero
		hasMoved, hold.TouchThumbstick = true, isPushed or nil
	end
	local function isLanding(input)
		return input.UserInputType == TOUCH and input.UserInputState == STATES.Begin
	end

	local function onDynamicTouch(_, state, input)
		if state == STATES.Begin and thumb == nil and isOver(stick, input.Position.X, input.Position.Y) then
			takeThumb(input)
		elseif state == STATES.Cancel then
			dropThumb()
		elseif input == thumb then
			(if state == STATES.Change then moveThumb else dropThumb)()
			return if hasMoved then RESULTS.Sink else RESULTS.Pass
		end
		return RESULTS.Pass
	end

	local function refresh()
		controls.gui.Enabled = guiService.TouchControlsEnabled
		local shows = isEnabled and isTouching and guiService.TouchControlsEnabled
		if shows == isShown then
			return
		end
		isShown, stick.Visible, button.Visible = shows, shows, shows
		dropThumb()
		dropJumper()
		if shows and not isClassic then
			actions:BindActionAtPriority(ACTION, onDynamicTouch, false, Enum.ContextActionPriority.High.Value, TOUCH)
		else
			actions:UnbindAction(ACTION)
		end
	end

	stick.InputBegan:Connect(function(input)
		if isClassic and thumb == nil and isLanding(input) then
			takeThumb(input)
		end
	end)
	userInput.TouchMoved:Connect(function(input)
		if isClassic and input == thumb then
			moveThumb()
		end
	end)
	userInput.TouchEnded:Connect(function(input)
		if input == thumb then
			dropThumb()
		end
	end)
	button.InputBegan:Connect(function(input)
		if jumper == nil and isLanding(input) then
			jumper, hold.TouchJump = input, true
		end
	end)
	button.InputEnded:Connect(function(input)
		if input == jumper then
			dropJumper()
		end
	end)
	guiService.MenuOpened:Connect(dropThumb)
	guiService.MenuOpened:Connect(dropJumper)
	guiService:GetPropertyChangedSignal("TouchControlsEnabled"):Connect(refresh)
	userInput:GetPropertyChangedSignal("PreferredInput"):Connect(function()
		isTouching = userInput.PreferredInput == Enum.PreferredInput.Touch
		refresh()
	end)
	refresh()

	function controls.setEnabled(enabled)
		isEnabled = enabled
		refresh()
	end
	function controls.at(x, y)
		for _, gui in { button, stick } do
			if isShown and controls.gui.Enabled and not guiService.MenuIsOpen and gui.Active and isOver(gui, x, y) then
				return gui
			end
		end
		return nil
	end
	return controls
end

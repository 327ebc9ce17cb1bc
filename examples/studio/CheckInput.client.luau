--!strict
-- Compares what Keywire assumes about the keyboard and the mouse with what the engine does. It needs no Keywire.
-- THIS SCRIPT HAS NOT BEEN RUN IN STUDIO, only in Keywire's headless place.
-- Paste it into a LocalScript in StarterPlayer.StarterPlayerScripts of a new Baseplate, press Play, click the 3D view
-- once, and keep your hands off until the Output window says "Done".
local ContextActionService = game:GetService("ContextActionService")
local GuiService = game:GetService("GuiService")
local Players = game:GetService("Players")
local RunService = game:GetService("RunService")
local UserInputService = game:GetService("UserInputService")

type Heard = { state: string, name: string, processed: boolean, position: Vector3, delta: Vector3, object: InputObject }

local START_SECONDS = 5 -- for the character, the default controls and the camera to load
local SETTLE_SECONDS = 0.2
local POINT = Vector2.new(500, 350) -- pixels, clear of the top bar and the chat window

task.wait(START_SECONDS)
local virtual = UserInputService:CreateVirtualInput() :: VirtualInput?
if virtual == nil then
	print("Done: VirtualInput is not available here, so nothing was checked.")
	return
end

local heard: { Heard } = {}
local function hear(object: InputObject, processed: boolean)
	local source = object.UserInputType.Name
	table.insert(heard, {
		state = object.UserInputState.Name,
		name = if source == "Keyboard" then object.KeyCode.Name else source,
		processed = processed,
		position = object.Position,
		delta = object.Delta,
		object = object,
	})
end
UserInputService.InputBegan:Connect(hear)
UserInputService.InputChanged:Connect(hear)
UserInputService.InputEnded:Connect(hear)

-- The events of the input `name` that follow from `act`.
local function watch(name: string, act: () -> ()): { Heard }
	table.clear(heard)
	act()
	task.wait(SETTLE_SECONDS)
	local events = {}
	for _, event in heard do
		if event.name == name then
			table.insert(events, event)
		end
	end
	return events
end

local function spell(events: { Heard }): string
	local words = {}
	for index, event in events do
		words[index] = if event.processed then `{event.state} processed` else event.state
	end
	return if #words == 0 then "no event" else table.concat(words, ", ")
end

local function sendKey(key: Enum.KeyCode, isDown: boolean): { Heard }
	return watch(key.Name, function()
		virtual:SendKey(isDown, key, false)
	end)
end

local counts = { SAME = 0, DIFFERS = 0, UNKNOWN = 0, ERROR = 0 }

-- With no `assumed`, Keywire is written to be right either way, and the result is only reported.
local function check(subject: string, assumed: string?, observe: () -> string)
	local ok, found = pcall(observe)
	local verdict = if not ok
		then "ERROR"
		elseif not assumed then "UNKNOWN"
		elseif found == assumed then "SAME"
		else "DIFFERS"
	counts[verdict] += 1
	print(`{verdict} | {subject} | Keywire assumes: {assumed or "nothing"} | engine: {found}`)
end

local function checkPress(key: Enum.KeyCode, assumed: string, where: string?)
	check(`Pressing {key.Name}{where or ""}`, assumed, function()
		local events = sendKey(key, true)
		sendKey(key, false)
		return spell(events)
	end)
end

for _, key in { Enum.KeyCode.W, Enum.KeyCode.A, Enum.KeyCode.S, Enum.KeyCode.D, Enum.KeyCode.Space } do
	checkPress(key, "Begin")
end
for _, key in { Enum.KeyCode.Left, Enum.KeyCode.Right, Enum.KeyCode.I, Enum.KeyCode.O } do
	checkPress(key, "Begin processed")
end

-- Only the player can turn Shift Lock on, and Roblox's camera binds this action while it is. The two presses lock the
-- mouse and free it again.
local hasShiftLock = ContextActionService:GetAllBoundActionInfo().MouseLockSwitchAction ~= nil
for _, key in { Enum.KeyCode.LeftShift, Enum.KeyCode.RightShift } do
	if hasShiftLock then
		checkPress(key, "Begin processed", " with Shift Lock on")
	else
		checkPress(key, "Begin", " with Shift Lock off")
	end
end

check("PreferredInput after a key", "KeyboardAndMouse", function()
	return UserInputService.PreferredInput.Name
end)

check("A press and its release share an InputObject", nil, function()
	local down, up = sendKey(Enum.KeyCode.K, true)[1], sendKey(Enum.KeyCode.K, false)[1]
	return if down and up then tostring(down.object == up.object) else "no event"
end)

check("The order of a frame, from a key", "RenderStepped, PreSimulation, Heartbeat", function()
	local order: { string } = {}
	local began = UserInputService.InputBegan:Once(function()
		for name, signal in
			{
				RenderStepped = RunService.RenderStepped,
				PreSimulation = RunService.PreSimulation,
				Heartbeat = RunService.Heartbeat,
			}
		do
			signal:Once(function()
				table.insert(order, name)
			end)
		end
	end)
	sendKey(Enum.KeyCode.K, true)
	sendKey(Enum.KeyCode.K, false)
	began:Disconnect()
	return table.concat(order, ", ")
end)

for _, button in { Enum.UserInputType.MouseButton1, Enum.UserInputType.MouseButton2, Enum.UserInputType.MouseButton3 } do
	check(`UserInputType {button.Name}`, "Begin, End", function()
		return spell(watch(button.Name, function()
			virtual:SendMouseButton(POINT, button, true, 0)
			task.wait(SETTLE_SECONDS)
			virtual:SendMouseButton(POINT, button, false, 0)
		end))
	end)
end

check("GetMouseLocation, less a click's Position and the GUI inset", "0, 0", function()
	local click = watch("MouseButton1", function()
		virtual:SendMouseButton(POINT, Enum.UserInputType.MouseButton1, true, 0)
		task.wait(SETTLE_SECONDS)
		virtual:SendMouseButton(POINT, Enum.UserInputType.MouseButton1, false, 0)
	end)[1]
	if not click then
		return "no event"
	end
	local rest = UserInputService:GetMouseLocation() - GuiService:GetGuiInset()
	return `{rest.X - click.position.X}, {rest.Y - click.position.Y}`
end)

check("The wheel, forward", "Change with Position.Z > 0", function()
	local events = watch("MouseWheel", function()
		virtual:SendPointerAction(POINT, { Wheel = 1 })
	end)
	local words = {}
	for index, event in events do
		local z = event.position.Z
		words[index] = `{event.state} with Position.Z {if z > 0 then "> 0" else `= {z}`}`
	end
	return if #words == 0 then "no event" else table.concat(words, ", ")
end)

check("Delta of an unlocked mouse, moved 40 pixels right", nil, function()
	virtual:SendMousePosition(POINT)
	task.wait(SETTLE_SECONDS)
	local moved = watch("MouseMovement", function()
		virtual:SendMousePosition(POINT + Vector2.new(40, 0))
	end)[1]
	return if moved then `{moved.delta.X}, {moved.delta.Y}` else "no event"
end)

local screen, box = Instance.new("ScreenGui"), Instance.new("TextBox")
box.Size = UDim2.fromOffset(200, 40)
box.Parent = screen
screen.Parent = Players.LocalPlayer:WaitForChild("PlayerGui")
check("A held key, as a TextBox takes focus", nil, function()
	sendKey(Enum.KeyCode.K, true)
	return spell(watch("K", function()
		box:CaptureFocus()
	end))
end)
check("Releasing that key", "End processed", function()
	return spell(sendKey(Enum.KeyCode.K, false))
end)
checkPress(Enum.KeyCode.J, "Begin processed", " in a TextBox")
box:ReleaseFocus()
screen:Destroy()

print(`Done: {counts.SAME} same, {counts.DIFFERS} differ, {counts.UNKNOWN} unknown, {counts.ERROR} could not run.`)

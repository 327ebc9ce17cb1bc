--!strict
-- The controls menu: choose a slot, then press what should go in it.
local GuiService = game:GetService("GuiService")
local UserInputService = game:GetService("UserInputService")

local Slots = require(script.Slots)
local View = require(script.View)
local findNotes = require(script.findNotes)
local input = require(script.Parent:WaitForChild("Input"))
local syncBindings = require(script.syncBindings)

local CAPTURE_SECONDS = 5
local HINT = "Choose a control to change it."

local buttons: { [string]: TextButton } = {}
local lastChosen = "Move"
local capturing: Slots.Slot? = nil

-- A pad moves through the menu by selection, which has to be off while its buttons are captured.
local function updateSelection()
	local isWanted = View.panel.Visible and capturing == nil and input:getActiveDevice() == "Gamepad"
	GuiService.SelectedObject = if isWanted then buttons[lastChosen] or View.close else nil
end

local function isConfirmHeld(): boolean
	for _, pad in UserInputService:GetConnectedGamepads() do
		if UserInputService:IsGamepadButtonDown(pad, Enum.KeyCode.ButtonA) then
			return true
		end
	end
	return false
end

local function change(slot: Slots.Slot)
	local attempt = table.clone(slot)
	capturing, lastChosen = attempt, slot.name
	updateSelection()
	View.hint.Text = `Press something for {slot.name}. To cancel, wait or press Backspace.`
	local result = input:capture({ device = slot.device, cancel = "Backspace", timeout = CAPTURE_SECONDS })
	if capturing ~= attempt then
		return -- another slot was chosen meanwhile
	elseif not result.ok then
		View.hint.Text = HINT
	elseif Slots.assign(slot, result.binding) then
		View.hint.Text = `{slot.name} is changed.`
		print(`[rebound] {slot.name} to {result.label}`)
	else
		View.hint.Text = `{slot.name} cannot use {result.label}.`
	end
	-- Or letting go of a captured ButtonA would choose the slot again.
	while isConfirmHeld() do
		task.wait()
	end
	if capturing == attempt then
		capturing = nil
		updateSelection()
	end
end

local function draw()
	if not View.panel.Visible then
		return
	end
	local device: Slots.Device = input:getActiveDevice()
	local slots: { Slots.Slot } = if device == "Touch" then {} else Slots.list(device)
	local notes, rows = findNotes(device), {}
	for index, slot in slots do
		local note = notes[slot.name] or { text = "", isClash = false }
		rows[index] = {
			name = slot.name,
			label = slot.label,
			note = note.text,
			isClash = note.isClash,
			onActivated = function()
				change(slot)
			end,
		}
	end
	buttons = View.showRows(rows)
	updateSelection()
end

local function restart()
	capturing = nil
	input:cancelCapture()
	View.hint.Text = if input:getActiveDevice() == "Touch"
		then "Use a keyboard or a pad to change its controls."
		else HINT
	draw()
end

local function open()
	View.panel.Visible = true
	input:enableContext("Controls")
	restart()
end

local function close()
	View.panel.Visible = false
	input:disableContext("Controls")
	restart()
	updateSelection()
end

input:onStarted("OpenControls", open)
input:onStarted("CloseControls", close)
View.open.Activated:Connect(open)
View.close.Activated:Connect(close)
View.reset.Activated:Connect(function()
	restart()
	input:resetBindings(nil, nil, input:getActiveDevice())
end)
input.bindingsChanged:Connect(draw)
input.deviceChanged:Connect(restart)

syncBindings(function(status: string)
	View.status.Text = status
end)

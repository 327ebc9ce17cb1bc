--!strict
-- The menu's Instances. It knows nothing of input.
local Players = game:GetService("Players")

export type Row = { name: string, label: string, note: string, isClash: boolean, onActivated: () -> () }

local WIDTH, LINE = 560, 28 -- pixels
local WHITE, RED, GREY = Color3.new(1, 1, 1), Color3.new(1, 0.45, 0.4), Color3.new(0.25, 0.25, 0.3)

-- `left` and `width` are fractions of the parent's width, and `top` is in pixels.
local function addText(
	className: string,
	parent: Instance,
	name: string,
	text: string,
	left: number,
	width: number,
	top: number
): any
	local gui = Instance.new(className) :: any
	gui.Name = name
	gui.Text = text
	gui.TextSize = 12
	gui.TextColor3 = WHITE
	gui.BackgroundColor3 = GREY
	gui.BackgroundTransparency = if className == "TextButton" then 0 else 1
	gui.Position = UDim2.new(left, 2, 0, top + 2)
	gui.Size = UDim2.new(width, -4, 0, LINE - 4)
	gui.Parent = parent
	return gui
end

local screen = Instance.new("ScreenGui")
screen.Name = "ControlsMenu"
screen.ResetOnSpawn = false
screen.DisplayOrder = 1

local panel = Instance.new("Frame")
panel.Name = "Panel"
panel.Active = true
panel.Visible = false
panel.AnchorPoint = Vector2.new(0.5, 0.5)
panel.Position = UDim2.fromScale(0.5, 0.5)
panel.Size = UDim2.fromOffset(WIDTH, 13 * LINE)
panel.BackgroundColor3 = Color3.new(0.08, 0.08, 0.1)
panel.Parent = screen

local list = Instance.new("ScrollingFrame")
list.Name = "Rows"
list.BackgroundTransparency = 1
list.Position = UDim2.fromOffset(0, LINE)
list.Size = UDim2.new(1, 0, 0, 10 * LINE)
list.Parent = panel

local View = {
	panel = panel,
	open = addText("TextButton", screen, "Open", "Controls", 0.88, 0.12, 3 * LINE) :: TextButton,
	hint = addText("TextLabel", panel, "Hint", "", 0, 1, 0) :: TextLabel,
	status = addText("TextLabel", panel, "Status", "", 0, 1, 11 * LINE) :: TextLabel,
	reset = addText("TextButton", panel, "Reset", "Reset this device", 0, 0.5, 12 * LINE) :: TextButton,
	close = addText("TextButton", panel, "Close", "Close", 0.5, 0.5, 12 * LINE) :: TextButton,
}
screen.Parent = Players.LocalPlayer:WaitForChild("PlayerGui")

--- Replaces the list, and returns each row's button by name.
function View.showRows(rows: { Row }): { [string]: TextButton }
	list:ClearAllChildren()
	list.CanvasSize = UDim2.fromOffset(0, #rows * LINE)
	local buttons = {}
	for index, row in rows do
		local line: TextLabel = addText("TextLabel", list, row.name, row.name, 0, 1, (index - 1) * LINE)
		line.TextXAlignment = Enum.TextXAlignment.Left
		local note: TextLabel = addText("TextLabel", line, "Note", row.note, 0.55, 0.45, -2)
		note.TextColor3 = if row.isClash then RED else WHITE
		local button: TextButton = addText("TextButton", line, "Binding", row.label, 0.25, 0.3, -2)
		button.Activated:Connect(row.onActivated)
		buttons[row.name] = button
	end
	return buttons
end

return View

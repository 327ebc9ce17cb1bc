-- A player at the controls menu, who uses only their own device.
local Visit = {}
Visit.__index = Visit

function Visit.new(client, device)
	local gui = client.localPlayer.PlayerGui.KeywireControlsMenu
	local self = { place = client.place, client = client, device = device, gui = gui, panel = gui.Backdrop.Panel }
	return setmetatable(self, Visit)
end

function Visit:tap(input, options)
	self.client:hold(input, 0.05, options)
	self.place:advance(0.1)
end

function Visit:selected()
	return self.client:service("GuiService").SelectedObject
end

function Visit:choose(button)
	if self.device == "Gamepad" then
		-- The place does not move a selection, so this checks that there is one to move, in the same window.
		local window = if self:dialog() then self:dialog() else self.panel
		assert(self:selected() and self:selected():IsDescendantOf(window), "the pad has no selection to move")
		assert(button.Selectable and button:IsDescendantOf(window), "the pad cannot reach that")
		self.client:service("GuiService").SelectedObject = button
		self:tap("ButtonA")
	elseif self.device == "Touch" then
		self.client:touchButton(button):lift()
		self.place:advance(0.1)
	else
		self:tap("MouseButton1", { gui = button })
	end
end

function Visit:open()
	if self.device == "Gamepad" then
		self:tap("DPadUp")
	else
		self:choose(self.gui.Open)
	end
end

function Visit:dialog()
	return self.gui.Backdrop:FindFirstChild("Dialog")
end

function Visit:answer(name)
	self:choose(self:dialog().Choices[name])
end

function Visit:row(id)
	return self.panel.Rows[id]
end

--- `input` is a key to press or, on touch, the choice to tap.
function Visit:rebind(id, input)
	self:choose(self:row(id).Binding)
	if self.device == "Touch" then
		self:answer(input)
	else
		self:tap(input)
	end
end

--- The list, as "name: binding (warning)".
function Visit:rows()
	local rows = {}
	for _, row in self.panel.Rows:GetChildren() do
		if row:IsA("Frame") then
			local value, warning =
				row:FindFirstChild("Binding") or row:FindFirstChild("Value"), row:FindFirstChild("Warning")
			table.insert(rows, `{row.Title.Text}: {value and value.Text or ""}{warning and ` ({warning.Text})` or ""}`)
		end
	end
	return rows
end

return Visit

-- One player's stay in the example game, played through the controls menu's own buttons.
local support = require("../../support")

local Visit = {}
Visit.__index = Visit

local USER_ID = 7

function Visit.openPlace(signals, dataStores)
	return support.Place.new({
		project = "examples/game/default.project.json",
		signals = signals,
		latency = 0.03,
		dataStores = dataStores,
		onOutput = function() end,
	})
end

--- Joins, and opens the menu.
function Visit.start(place, device)
	local client = place:join("Ada", { userId = USER_ID, device = device })
	place:advance(0.5)
	local gui = client.localPlayer.PlayerGui
	local self = setmetatable({ place = place, client = client, hud = gui.Hud, panel = gui.ControlsMenu.Panel }, Visit)
	if device == "Gamepad" then
		self:tap("DPadUp")
	else
		self:click(gui.ControlsMenu.Open)
	end
	return self
end

function Visit:tap(input, options)
	self.client:hold(input, 0.05, options)
	self.place:advance(0.15)
end

function Visit:click(button)
	self:tap("MouseButton1", { gui = button })
end

--- With a pad.
function Visit:choose(button)
	self.client:service("GuiService").SelectedObject = button
	self:tap("ButtonA")
end

function Visit:button(name)
	return self.panel.Rows[name].Binding
end

function Visit:rebind(name, key)
	self:click(self:button(name))
	self:tap(key)
end

--- The list, as "name: binding (note)".
function Visit:rows()
	local rows = {}
	for index, row in self.panel.Rows:GetChildren() do
		rows[index] = `{row.Text}: {row.Binding.Text}{if row.Note.Text == "" then "" else ` ({row.Note.Text})`}`
	end
	return rows
end

function Visit:stored()
	return (self.place.dataStores.Bindings or {})[tostring(USER_ID)]
end

return Visit

local roblox = require("@lune/roblox")

local TOP_BAR_HEIGHT = 58

local function GetGuiInset()
	return roblox.Vector2.new(0, TOP_BAR_HEIGHT), roblox.Vector2.zero
end

return {
	side = "client",
	methods = { GetGuiInset = GetGuiInset },
	events = { "MenuOpened", "MenuClosed" },
	properties = {
		MenuIsOpen = { default = false, readOnly = true },
		SelectedObject = { type = "Instance" },
		TouchControlsEnabled = { default = true },
	},
}

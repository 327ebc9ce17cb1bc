-- The controls menu: closed, each kind of row, and each question that it asks.
local CONTROLS = {
	actions = {
		Move = { order = 1 },
		Jump = { order = 2 },
		Sprint = { order = 3 },
		Use = { order = 4, label = "Open a door" },
	},
	contexts = {
		{
			name = "Game",
			enabledByDefault = true,
			bindings = {
				Move = { { up = "W", down = "S", left = "A", right = "D" }, "Thumbstick1", "TouchThumbstick" },
				Jump = { "Space", "ButtonA", "TouchJump" },
				Sprint = { { key = "LeftShift", toggle = false }, "ButtonL3" },
				Use = { "E", "ButtonX", { gesture = "LongPress" } },
				Pause = { { key = "P", locked = true } },
			},
		},
	},
}

return function(stage)
	local client = stage.client
	local gui = stage.Keywire.createControlsMenu(stage.Keywire.createInput(CONTROLS)).gui
	local panel = gui.Backdrop.Panel
	local function click(button)
		client:tap("MouseButton1", { gui = button })
		stage.place:advance(0.1)
	end
	stage.shoot("closed")
	click(gui.Open)
	click(panel.KBM)
	click(panel.Rows["Game/Move/1/down"].Binding)
	stage.shoot("capture")
	client:tap("E")
	stage.place:advance(0.1)
	stage.shoot("conflict")
	click(gui.Backdrop.Dialog.Choices.keepBoth)
	stage.shoot("keyboard")
	click(panel.Gamepad)
	click(panel.Rows["Game/Move/1"].Options)
	stage.shoot("preferences")
	click(panel.Touch)
	click(panel.Rows["Game/Use/1"].Binding)
	stage.shoot("gestures")
end

-- What the players of examples/typescript do, and what has to follow.
local demoStory = require("../../examples/demo/story")

local story: { demoStory.Chapter } = {
	{
		title = "Ada joins with a keyboard and Ben with a pad.",
		play = function(stage)
			stage.ada = stage.recorder:join("Ada", "KeyboardAndMouse")
			stage.ben = stage.recorder:join("Ben", "Gamepad")
		end,
		expect = { "Ada wire to Server", "Server wire to Ben" },
	},
	{
		title = "Ada jumps twice, and the server pays her for each.",
		play = function(stage)
			stage.ada:hold("Space", 0.2)
			stage.ada:hold("Space", 0.2)
		end,
		expect = { "Ada print Coins: 1, potions: 0", "Ada print Coins: 2, potions: 0" },
		never = { "Ben" },
	},
	{
		title = "She buys a potion.",
		play = function(stage)
			stage.ada:tap("B")
		end,
		expect = { "Ada print Coins: 0, potions: 1", "Ada print You bought a potion." },
	},
	{
		title = "Ben cannot afford one.",
		play = function(stage)
			stage.ben:tap("ButtonY")
		end,
		expect = { "Ben print Jump for more coins." },
		never = { "Ben print Coins" },
	},
	{
		title = "Ada moves Jump to J in the controls menu, and leaves.",
		play = function(stage)
			stage.ada:tap("M")
			local rows = stage.ada.localPlayer.PlayerGui.KeywireControlsMenu.Backdrop.Panel.Rows
			stage.ada:hold("MouseButton1", 0.1, { gui = rows["Gameplay/Jump/1"].Binding })
			stage.ada:hold("J", 0.5)
			stage.recorder.place:leave(stage.ada)
		end,
		expect = { "Ada input J down" },
		never = { "Ada print Coins" },
	},
	{
		title = "When she is back, J still jumps.",
		play = function(stage)
			local place = stage.recorder.place
			stage.ada = place:join("Ada", { userId = stage.ada.player.UserId })
			place:advance(1)
			stage.ada:hold("J", 0.2)
		end,
		expect = { "Ada print Coins: 1" },
	},
}

return story

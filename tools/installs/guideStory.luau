-- The last step of docs/guide.md and docs/guide-typescript.md, and what they promise of pads, phones and saves.
local demoStory = require("../../examples/demo/story")

local story: { demoStory.Chapter } = {
	{
		title = "The server starts, and Ada joins.",
		play = function(stage)
			stage.ada = stage.recorder:join("Ada", "KeyboardAndMouse")
		end,
		expect = { "Server print The shop's test passed." },
	},
	{
		title = "She digs twice.",
		play = function(stage)
			stage.ada:hold("E", 0.2)
			stage.ada:hold("E", 0.2)
		end,
		expect = { "Ada print Coins: 1, potions: 0", "Ada print Coins: 2, potions: 0" },
	},
	{
		title = "In the shop, the same key buys a potion.",
		play = function(stage)
			stage.ada:hold("B", 0.2)
			stage.ada:hold("E", 0.2)
		end,
		expect = {
			"Ada print Shop: press E for a potion.",
			"Ada print Coins: 0, potions: 1",
			"Ada print You bought a potion.",
		},
		never = { "Ada print Coins: 3" },
	},
	{
		title = "She cannot afford another.",
		play = function(stage)
			stage.ada:tap("E")
		end,
		expect = { "Ada print Dig for more coins." },
		never = { "Ada print Coins" },
	},
	{
		title = "She closes the shop and moves Dig to F.",
		play = function(stage)
			stage.ada:hold("B", 0.2)
			stage.ada:tap("M")
			local rows = stage.ada.localPlayer.PlayerGui.KeywireControlsMenu.Backdrop.Panel.Rows
			stage.ada:hold("MouseButton1", 0.1, { gui = rows["Gameplay/Dig/1"].Binding })
			stage.ada:hold("F", 0.5)
			stage.ada:hold("M", 0.2)
			stage.ada:hold("F", 0.2)
		end,
		expect = { "Ada print Coins: 1, potions: 1" },
	},
	{
		title = "On her next visit, F still digs.",
		play = function(stage)
			local place = stage.recorder.place
			place:leave(stage.ada)
			local ada = place:join("Ada", { userId = stage.ada.player.UserId })
			place:advance(1)
			ada:tap("F")
		end,
		expect = { "Ada print Coins: 1, potions: 0" },
	},
	{
		title = "Ben digs with a pad, and Cy on a phone.",
		play = function(stage)
			local ben, cy = stage.recorder:join("Ben", "Gamepad"), stage.recorder:join("Cy", "Touch")
			stage.recorder.place:advance(1)
			ben:hold("ButtonX", 0.3)
			cy:touchButton(cy.localPlayer.PlayerGui.KeywireTouchButtons.Dig):lift()
		end,
		expect = { "Ben print Coins: 1", "Cy print Coins: 1" },
	},
}

return story

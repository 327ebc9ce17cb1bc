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
}

return story

-- What the players do, and what has to follow. The timeline shows what did follow, never these expectations.
local Recorder = require("./Recorder")

export type Stage = {
	recorder: typeof(Recorder.open("", "")),
	ada: Recorder.Client,
	ben: Recorder.Client,
	cy: Recorder.Client,
}
export type Chapter = {
	title: string,
	play: (stage: Stage) -> (),
	-- The starts of rows, as "who kind text", that must come in this order.
	expect: { string },
	-- The starts of rows that must not come.
	never: { string }?,
}

local PRESS_SECONDS = 0.2

local function pause(stage: Stage)
	stage.recorder.place:advance(PRESS_SECONDS)
end

local function tap(stage: Stage, client: Recorder.Client, input: string)
	client:press(input)
	pause(stage)
	client:release(input)
	pause(stage)
end

-- The place lays nothing out, so this works out where a button that Keywire drew is, from the bottom right corner.
local function tapDrawn(stage: Stage, name: string)
	local gui = stage.cy.localPlayer.PlayerGui
	local button, screen = gui.KeywireTouchButtons[name], gui.TouchGui.TouchControlFrame.AbsoluteSize
	local x = screen.X + button.Position.X.Offset - button.Size.X.Offset // 2
	local y = screen.Y + button.Position.Y.Offset - button.Size.Y.Offset // 2
	stage.recorder:expectTouch(stage.cy, button)
	local finger = stage.cy:touch(x, y, { gui = button })
	pause(stage)
	finger:lift()
	pause(stage)
end

local story: { Chapter } = {
	{
		title = "Ada joins with a keyboard and Ben with a pad. Each side checks that the other has the same messages.",
		play = function(stage)
			stage.ada = stage.recorder:join("Ada", "KeyboardAndMouse")
			stage.ben = stage.recorder:join("Ben", "Gamepad")
		end,
		expect = { "Ada wire to Server", "Server wire to Ben" },
	},
	{
		title = "Space is Jump, a replicated action. The server hears it start and end, and adds a coin to Ada's Wallet state.",
		play = function(stage)
			tap(stage, stage.ada, "Space")
		end,
		expect = {
			"Ada input Space down",
			"Ada action Jump Started",
			"Ada wire to Server",
			"Server action Jump Started from Ada",
			"Ada received Wallet: coins 1, potions 0",
			"Ada action Jump Ended",
			"Server action Jump Ended from Ada",
		},
		never = { "Ben" },
	},
	{
		title = "Ada's keys and Ben's stick are the same Move action. Ben dashes where he points.",
		play = function(stage)
			stage.ada:press("W")
			pause(stage)
			tap(stage, stage.ada, "D")
			stage.ada:release("W")
			pause(stage)
			stage.ben:moveStick("Thumbstick1", -1, 0)
			pause(stage)
			tap(stage, stage.ben, "ButtonX")
			stage.ben:moveStick("Thumbstick1", 0, 0)
		end,
		expect = {
			"Ada action Move Started (0.00, 1.00)",
			"Ada action Move Changed (0.71, 0.71)",
			"Ada action Move Ended",
			"Ben action Move Started (-1.00, 0.00)",
			"Ben action Dash Started",
			"Server received Dash (-1.00, 0.00) from Ben",
			"Ben action Move Ended",
		},
	},
	{
		title = "Ada opens the shop menu, which takes over Space. The same key now asks to buy, and the server replies.",
		play = function(stage)
			tap(stage, stage.ada, "B")
			tap(stage, stage.ada, "Space")
		end,
		expect = {
			"Ada context Shop enabled",
			"Ada input Space down",
			"Ada action Buy Started",
			'Server received Buy 1 x "Potion" from Ada',
			"Ada received Wallet: coins 0, potions 1",
			"Ada reply You bought a potion.",
			"Ben received News: Ada bought a potion",
		},
		never = { "Ada action Jump", "Server action Jump", "Ada action CloseShop" },
	},
	{
		title = "Ben goes around Keywire, and fires the remote with a copy of Ada's order that is cut short.",
		play = function(stage)
			local order = stage.recorder.lastFromClient
			local forged = buffer.fromstring(string.sub(buffer.tostring(order.bytes), 1, -4))
			stage.ben:service("ReplicatedStorage")[order.remote.Name]:FireServer(forged)
		end,
		expect = { "Ben wire to Server", "Server refused malformed from Ben" },
		never = { "Server received" },
	},
	{
		title = "The game goes on. The shop is open for Ada alone, so Ben's A button still jumps.",
		play = function(stage)
			tap(stage, stage.ben, "ButtonA")
		end,
		expect = { "Ben action Jump Started", "Server action Jump Started from Ben", "Ben received Wallet: coins 1" },
		never = { "Server refused" },
	},
	{
		title = "Ben moves Jump to R1 in the controls menu. The server cleans his save and stores it for his next visit.",
		play = function(stage)
			stage.ben:tap("DPadUp")
			local rows = stage.ben.localPlayer.PlayerGui.KeywireControlsMenu.Backdrop.Panel.Rows
			stage.ben:service("GuiService").SelectedObject = rows["Gameplay/Jump/1"].Binding
			tap(stage, stage.ben, "ButtonA")
			tap(stage, stage.ben, "ButtonR1")
			tap(stage, stage.ben, "ButtonB")
			tap(stage, stage.ben, "ButtonR1")
		end,
		expect = {
			"Ben context KeywireMenu enabled",
			"Ben bindings saved",
			"Ben context KeywireMenu disabled",
			"Ben input ButtonR1 down",
			"Server action Jump Started from Ben",
		},
		never = { "Ben action Dash", "Server refused" },
	},
	{
		title = "Cy joins on a phone. One thumb walks on Roblox's stick, while the other jumps and taps a drawn Dash button.",
		play = function(stage)
			stage.cy = stage.recorder:join("Cy", "Touch")
			pause(stage)
			local thumb = stage.cy:touchStick(1, 0)
			pause(stage)
			local jump = stage.cy:touchJump()
			pause(stage)
			jump:lift()
			tapDrawn(stage, "Dash")
			thumb:lift()
		end,
		expect = {
			"Cy input finger down",
			"Cy action Move Started (1.00, 0.00)  [Gameplay, Touch]",
			"Cy action Jump Started",
			"Cy received Wallet: coins 1",
			"Cy input finger down",
			"Cy action Dash Started",
			"Server received Dash (1.00, 0.00) from Cy",
			"Cy action Move Ended",
		},
	},
	{
		title = "Cy opens the shop, which brings buttons of its own, and spends the coin.",
		play = function(stage)
			tapDrawn(stage, "OpenShop")
			tapDrawn(stage, "Buy")
			tapDrawn(stage, "CloseShop")
		end,
		expect = { "Cy context Shop enabled", "Cy received Wallet: coins 0, potions 1", "Cy context Shop disabled" },
		never = { "Cy action Jump", "Cy action Dash" },
	},
}

return story

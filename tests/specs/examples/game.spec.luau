local Recorder = require("../../../examples/demo/Recorder")
local play = require("../../../examples/demo/play")
local story = require("../../../examples/demo/story")
local support = require("../../support")
local expectSame = support.expectSame

local PROJECT = "examples/game/default.project.json"

local function joinGame()
	local place = support.Place.new({ project = PROJECT, onOutput = function() end })
	local client = place:join("Ada")
	local function tap(input)
		client:press(input)
		place:advance(0.1)
		client:release(input)
		place:advance(0.1)
	end
	return client.localPlayer.PlayerGui.Hud, tap, place
end

return function()
	describe("the demo", function()
		for _, signals in { "immediate", "deferred" } do
			it(`tells its whole story with {signals} signals`, function()
				local outcomes = play(Recorder.open(PROJECT, signals), story)
				expectSame(outcomes[#outcomes].problems, {})
				expect(#outcomes).to.equal(#story)
			end)
		end

		it("fails when the game does something else", function()
			local jump = table.clone(story[2])
			jump.expect, jump.never = { "Ada action Buy" }, { "Server action Jump Started" }
			local outcomes = play(Recorder.open(PROJECT, "immediate"), { story[1], jump, story[3] })
			expectSame(outcomes[#outcomes].problems, {
				"Unexpected: Server action Jump Started from Ada",
				"Never happened: Ada action Buy",
			})
		end)
	end)

	describe("the example game", function()
		it("gives Space back to Jump when the shop closes", function()
			local hud, tap = joinGame()
			tap("B")
			expect(hud.Shop.Visible).to.equal(true)
			tap("B")
			expect(hud.Shop.Visible).to.equal(false)
			tap("Space")
			expect(hud.Wallet.Text).to.equal("Coins: 1, potions: 0")
		end)

		it("shows each player their own wallet", function()
			local hud, tap, place = joinGame()
			tap("Space")
			tap("Space")
			local ben = place:join("Ben")
			place:advance(0.5)
			local bensLabel = ben.localPlayer.PlayerGui.Hud.Wallet
			expect(bensLabel.Text).to.equal("Jump to earn coins")
			ben:tap("Space")
			place:advance(0.5)
			expectSame({ hud.Wallet.Text, bensLabel.Text }, { "Coins: 2, potions: 0", "Coins: 1, potions: 0" })
		end)

		it("sells nothing to a player with no coins", function()
			local hud, tap = joinGame()
			tap("B")
			tap("Space")
			expect(hud.News.Text).to.equal("You cannot buy that. Jump for coins.")
			expect(hud.Wallet.Text).to.equal("Jump to earn coins")
		end)

		for _, stick in { "dynamic", "classic" } do
			it(`is played by touch alone, with Roblox's {stick} stick`, function()
				local printed = {}
				local place = support.Place.new({
					project = PROJECT,
					characters = true,
					onOutput = function(_, text)
						printed[text] = true
					end,
				})
				local client = place:join("Cy", { device = "Touch", touchStick = stick })
				place:advance(0.5)
				local gui = client.localPlayer.PlayerGui
				local function tap(finger)
					place:advance(0.1)
					finger:lift()
					place:advance(0.1)
				end
				local function tapDrawn(name)
					tap(client:touchButton(gui.KeywireTouchButtons[name]))
				end

				local thumb = client:touchStick(0, 1)
				tap(client:touchJump())
				tapDrawn("Dash")
				local humanoid = client:humanoid()
				support.expectNear(humanoid.MoveDirection, support.Vector3.new(0, 0, -1))
				tap(thumb)
				expectSame(humanoid.MoveDirection.Magnitude, 0)
				expect(printed["[received] Dash (0.00, 1.00) from Cy"]).to.equal(true)
				tapDrawn("OpenShop")
				tapDrawn("Buy")
				tapDrawn("CloseShop")
				expectSame({ gui.Hud.Wallet.Text, gui.Hud.Shop.Visible }, { "Coins: 0, potions: 1", false })

				tap(client:touchButton(gui.KeywireControlsMenu.Open))
				expect(gui:FindFirstChild("KeywireTouchButtons")).to.equal(nil)
				tap(client:touchButton(gui.KeywireControlsMenu.Backdrop.Panel.Close))
				client:respawn()
				place:advance(0.5)
				local jump = client:touchJump()
				place:step()
				expect(client:humanoid().Jump).to.equal(true)
				tap(jump)
				expectSame(gui.Hud.Wallet.Text, "Coins: 1, potions: 1")
			end)
		end

		it("walks the character while the shop has Space, and stops it under the controls menu", function()
			local place = support.Place.new({ project = PROJECT, characters = true, onOutput = function() end })
			local client = place:join("Ada")
			local function expectOrders(speed, jumps)
				place:step()
				expectSame({ client:humanoid().MoveDirection.Magnitude, client:humanoid().Jump }, { speed, jumps })
			end
			client:press("W")
			client:press("Space")
			expectOrders(1, true)
			client:tap("B")
			expectOrders(1, false)
			client:tap("M")
			expectOrders(0, false)
		end)

		it("has ground to stand on and a place to spawn", function()
			local _, _, place = joinGame()
			expect(place.server:find("Workspace.Baseplate").Anchored).to.equal(true)
			expect(place.server:find("Workspace.SpawnLocation").ClassName).to.equal("SpawnLocation")
		end)
	end)
end

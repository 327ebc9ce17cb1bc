local Visit = require("./Visit")
local support = require("../../support")
local expectSame = support.expectSame

return function()
	for _, signals in { "immediate", "deferred" } do
		local function start(device)
			return Visit.start(Visit.openPlace(signals), device)
		end

		describe(`the controls menu, with {signals} signals`, function()
			it("lists the bindings of the device in use", function()
				local ada = start()
				expectSame(ada:rows(), {
					"Move up: W",
					"Move down: S",
					"Move left: A",
					"Move right: D",
					"Jump: Space (Buy takes it in Shop)",
					"Dash: MouseButton1",
					"OpenShop: B (CloseShop takes it in Shop)",
					"OpenControls: M",
					"Buy: Space",
					"CloseShop: B",
				})
				ada:tap("ButtonX")
				expect(ada:rows()[1]).to.equal("Move: Thumbstick1")
				ada.client:touch(5, 5):lift()
				ada.place:advance(0.1)
				expectSame(ada:rows(), {})
			end)

			it("moves Jump to another key", function()
				local ada = start()
				ada:rebind("Jump", "J")
				expect(ada:rows()[5]).to.equal("Jump: J")
				ada:tap("J")
				ada:click(ada.panel.Close)
				ada:tap("Space")
				expect(ada.hud.Wallet.Text).to.equal("Jump to earn coins")
				ada:tap("J")
				expect(ada.hud.Wallet.Text).to.equal("Coins: 1, potions: 0")
			end)

			it("takes a chord, one key of an axis, and the key that closes it", function()
				local ada = start()
				ada:click(ada:button("Dash"))
				ada.client:press("LeftShift")
				ada:tap("Q")
				ada.client:release("LeftShift")
				ada:rebind("Move up", "M")
				expect(ada:button("Dash").Text).to.equal("Shift+Q")
				expect(ada:button("Move up").Text).to.equal("M")
				expect(ada:button("Move down").Text).to.equal("S")
				expect(ada.panel.Visible).to.equal(true)
				ada:tap("M")
				expect(ada.panel.Visible).to.equal(false)
			end)

			it("shows a conflict on both slots, until a reset", function()
				local ada = start()
				local defaults = ada:rows()
				ada:rebind("Dash", "W")
				expect(ada:rows()[1]).to.equal("Move up: W (Also Dash)")
				expect(ada:rows()[6]).to.equal("Dash: W (Also Move up)")
				ada:click(ada.panel.Reset)
				expectSame(ada:rows(), defaults)
			end)

			it("changes nothing after a cancel, a timeout or a close", function()
				local ada = start()
				local defaults = ada:rows()
				ada:rebind("Jump", "Backspace")
				ada:tap("J")
				ada:click(ada:button("Jump"))
				ada.place:advance(5.1)
				ada:tap("J")
				ada:click(ada:button("Jump"))
				ada:click(ada.panel.Close)
				ada:tap("J")
				ada:tap("M")
				expect(ada.panel.Visible).to.equal(true)
				expectSame(ada:rows(), defaults)
				expect(ada:stored()).to.equal(nil)
			end)

			it("changes only the slot that was clicked last", function()
				local ada = start()
				ada:click(ada:button("Jump"))
				ada:rebind("Dash", "Q")
				expectSame({ ada:button("Jump").Text, ada:button("Dash").Text }, { "Space", "Q" })
			end)

			it("works with a pad alone", function()
				local ada = start("Gamepad")
				local guiService = ada.client:service("GuiService")
				expect(guiService.SelectedObject).to.equal(ada:button("Move"))
				ada:tap("ButtonA")
				ada:tap("ButtonR1")
				expect(ada.panel.Hint.Text).to.equal("Move cannot use ButtonR1.")
				ada:tap("ButtonA")
				ada.client:moveStick("Thumbstick2", 0, 1)
				ada.client:moveStick("Thumbstick2", 0, 0)
				expect(ada:button("Move").Text).to.equal("Thumbstick2")
				ada:choose(ada:button("Dash"))
				ada:tap("ButtonA")
				expect(ada:rows()[3]).to.equal("Dash: ButtonA (Also Jump)")
				expect(guiService.SelectedObject).to.equal(ada:button("Dash"))
				ada:tap("ButtonB")
				expect(ada.panel.Visible).to.equal(false)
				expect(guiService.SelectedObject).to.equal(nil)
			end)
		end)
	end
end

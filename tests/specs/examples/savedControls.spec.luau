local Visit = require("./Visit")
local support = require("../../support")
local expectSame = support.expectSame

local function change(action, key)
	return { context = "Gameplay", action = action, device = "KBM", bindings = { key } }
end

local function saveOf(...)
	return { version = 1, changes = { ... } }
end

local function sendSave(ada, save)
	local client = ada.client:require("ReplicatedStorage.Shared.Network").client
	return ada.client:run(function()
		return client:invoke("SaveBindings", save)
	end)
end

return function()
	for _, signals in { "immediate", "deferred" } do
		local function openWithSave()
			return Visit.openPlace(signals, { Bindings = { ["7"] = saveOf(change("Jump", "J")) } })
		end

		describe(`saved controls, with {signals} signals`, function()
			it("come back on another server, and so does a reset", function()
				local stores = {}
				local ada = Visit.start(Visit.openPlace(signals, stores))
				ada:rebind("Jump", "J")
				expect(ada.panel.Status.Text).to.equal("Saved.")
				expectSame(ada:stored(), saveOf(change("Jump", "J")))
				ada.place:close()

				ada = Visit.start(Visit.openPlace(signals, stores))
				ada:tap("M")
				ada:tap("J")
				expect(ada.hud.Wallet.Text).to.equal("Coins: 1, potions: 0")
				ada:tap("M")
				ada:click(ada.panel.Reset)
				expectSame(ada:stored(), saveOf())
			end)

			it("keep a change that still waits, through a rejoin and a shutdown", function()
				local ada = Visit.start(Visit.openPlace(signals))
				ada:rebind("Jump", "J")
				ada:rebind("Jump", "K")
				expectSame(ada:stored(), saveOf(change("Jump", "J")))
				ada.place:leave(ada.client)
				ada = Visit.start(ada.place)
				expect(ada:button("Jump").Text).to.equal("K")
				ada:rebind("Jump", "L")
				ada.place:close()
				expectSame(ada:stored(), saveOf(change("Jump", "L")))
			end)

			it("are not overwritten after a failed load, and merge when it succeeds", function()
				local place = openWithSave()
				place.dataStoresDown = true
				local ada = Visit.start(place)
				place.dataStoresDown = false
				expect(string.find(ada.panel.Status.Text, "could not be loaded")).to.be.ok()
				ada:rebind("Dash", "Q")
				expectSame(sendSave(ada, saveOf()), { ok = true, value = false })
				expectSame(ada:stored(), saveOf(change("Jump", "J")))
				place:advance(3)
				expectSame({ ada:button("Jump").Text, ada:button("Dash").Text }, { "J", "Q" })
				expect(#ada:stored().changes).to.equal(2)
				expect(#support.takeWarnings()).to.equal(1)
			end)

			it("are written again after a failed write", function()
				local ada = Visit.start(openWithSave())
				ada.place.dataStoresDown = true
				ada:rebind("Jump", "K")
				expect(ada.panel.Status.Text).to.equal("Not saved yet. Trying again...")
				ada.place.dataStoresDown = false
				ada.place:advance(7)
				expect(ada.panel.Status.Text).to.equal("Saved.")
				expectSame(ada:stored(), saveOf(change("Jump", "K")))
				expect(#support.takeWarnings()).to.equal(1)
			end)

			it("hold only what fits the config", function()
				local ada = Visit.start(openWithSave())
				for _, junk in { "junk", { version = 2 }, saveOf(change("Fly", "F")) } do
					expect(sendSave(ada, junk).value).to.equal(false)
				end
				expectSame(ada:stored(), saveOf(change("Jump", "J")))
				sendSave(ada, saveOf(change("Jump", "Spcae"), change("Dash", "Q")))
				expectSame(ada:stored(), saveOf(change("Dash", "Q")))
			end)

			it("are rate limited, and the last change still arrives", function()
				local ada = Visit.start(openWithSave())
				local result
				for _ = 1, 6 do
					result = sendSave(ada, saveOf())
				end
				expectSame(result, { ok = false, code = "dropped" })
				ada.client:tap("MouseButton1", { gui = ada:button("Jump") })
				ada:tap("K")
				expectSame(ada:stored(), saveOf())
				ada.place:advance(7)
				expectSame(ada:stored(), saveOf(change("Jump", "K")))
			end)
		end)
	end
end

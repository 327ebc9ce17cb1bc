-- Plays each recipe of docs/recipes.md, as it stands in the page.
local fs = require("@lune/fs")
local groupScenes = require("../../docs/groupScenes")
local readSamples = require("../../docs/readSamples")
local support = require("../../support")
local Place, expectSame = support.Place, support.expectSame

local HOMES = { client = "StarterPlayer.StarterPlayerScripts", server = "ServerScriptService" }
local SHOOTER, VEHICLE, BUILDING, PHONE = 1, 2, 3, 4

local function play(recipe, device)
	local scripts, printed = {}, {}
	for _, sample in groupScenes(readSamples("recipes.md", fs.readFile("docs/recipes.md")))[recipe] do
		local path = if sample.module
			then `ReplicatedStorage.{sample.module}`
			else `{HOMES[sample.side]}.Main.{sample.side}`
		scripts[path] = sample.source
	end
	local place = Place.new({
		scripts = scripts,
		characters = true,
		onOutput = function(_, text)
			table.insert(printed, text)
		end,
	})
	local ada = place:join("Ada", { device = device })
	place:advance(0.5)
	return place, ada, printed
end

return function()
	describe("the recipe", function()
		it("for a shooter fires ten times a second while held, where the player looks", function()
			local place, ada, printed = play(SHOOTER)
			ada:hold("MouseButton1", 1.95)
			place:advance(0.5)
			expect(#printed).to.equal(20)
			expect(printed[20]).to.equal(printed[1])

			ada:moveMouse(200, 0)
			place:advance(0.1)
			ada:tap("MouseButton1")
			place:advance(0.1)
			expect(string.find(printed[21], "^Ada shoots towards 0%.71")).to.be.ok()
		end)

		it("for a vehicle gives the server the axes only while driving", function()
			local place, ada = play(VEHICLE)
			local function axes()
				place:advance(0.3)
				return { ada.player:GetAttribute("Throttle"), ada.player:GetAttribute("Steer") }
			end
			ada:press("W")
			expectSame(axes(), { 0, 0 })
			ada:hold("E", 1)
			ada:press("A")
			expectSame(axes(), { 1, -1 })
			ada:hold("E", 1)
			expectSame(axes(), { 0, 0 })
		end)

		it("for a building tool fills a cell once, and tells redo from undo", function()
			local place, ada, printed = play(BUILDING)
			ada:hold("MouseButton1", 0.2)
			ada:hold("MouseButton1", 0.2)
			ada:press("LeftControl")
			ada:tap("Z")
			ada:press("LeftShift")
			ada:tap("Z")
			place:advance(0.2)
			expectSame(printed, { "Placed", "Not placed", "Undo", "Redo" })
		end)

		it("for a phone throws by its button and dodges by a swipe", function()
			local place, ada, printed = play(PHONE, "Touch")
			ada:touchButton(ada.localPlayer.PlayerGui.KeywireTouchButtons.Throw):lift()
			place:advance(0.5)
			ada:swipe("Left")
			place:advance(0.1)
			expectSame(printed, { "Throw by Touch", "Dodge" })
		end)
	end)
end

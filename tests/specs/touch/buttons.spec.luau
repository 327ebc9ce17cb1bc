local eachEngine = require("../engine/eachEngine")
local story = require("../../support/inputStory")
local support = require("../../support")

local HUD = story.game({ Fire = { { button = "Hud.Pad.Fire" } }, Jump = { { button = "Hud.Pad.Jump" } } })

local function addHud(client)
	local hud = client:create("ScreenGui", { Name = "Hud", Parent = client.localPlayer.PlayerGui })
	local pad = client:create("ScrollingFrame", { Name = "Pad", Parent = hud })
	local fire = client:create("TextButton", { Name = "Fire", Parent = pad })
	local jump = client:create("ImageButton", { Name = "Jump", Parent = pad })
	client:settle()
	return fire, jump
end

local LOSSES = {
	destroyed = function(button)
		button:Destroy()
	end,
	hidden = function(button)
		button.Visible = false
	end,
	renamed = function(button)
		button.Name = "Other"
	end,
	["made not interactable"] = function(button)
		button.Interactable = false
	end,
	["hidden with its frame"] = function(button)
		button.Parent.Visible = false
	end,
	["disabled with its ScreenGui"] = function(button)
		button.Parent.Parent.Enabled = false
	end,
	["scrolled away"] = function(button)
		button.Parent.CanvasPosition = support.Vector2.new(0, 30)
	end,
}

return function()
	eachEngine(nil, function(title, start)
		describe(`a bound button {title}`, function()
			it("ends only what the lifted finger held", function()
				local client, _, heard = start(HUD)
				local fire, jump = addHud(client)
				local first, second, third =
					client:touchButton(fire), client:touchButton(jump), client:touchButton(fire)
				second:lift()
				first:lift()
				heard("Fire Started", "Jump Started", "Jump Ended")
				third:lift()
				heard("Fire Ended")
			end)

			it("ends when the menu opens, and starts at a new touch", function()
				local client, _, heard = start(HUD)
				local fire = addHud(client)
				client:touchButton(fire)
				client:openMenu()
				heard("Fire Started", "Fire Ended cancelled")
				client:closeMenu()
				client:touchButton(fire):lift()
				heard("Fire Started", "Fire Ended")
			end)

			it("holds for a finger that slides off, and ignores one that slides on", function()
				local client, _, heard, played = start(HUD)
				local fire, jump = addHud(client)
				local finger = client:touchButton(fire)
				finger:slide(jump)
				played.place:step()
				heard("Fire Started")
				finger:lift()
				heard("Fire Ended")
			end)

			it("hears a touch that is over before its handlers run", function()
				local client, _, heard = start(HUD)
				local fire, jump = addHud(client)
				client:together(function()
					local finger = client:touchButton(fire)
					finger:slide(jump)
					finger:lift()
				end)
				heard("Fire Started", "Fire Ended")
			end)

			it("is clicked, and leaves the device as it was", function()
				local client, input, heard = start(HUD)
				client:tap("MouseButton1", { gui = (addHud(client)) })
				heard("Fire Started", "Fire Ended")
				support.expectSame(input:getActiveDevice(), "KBM")
			end)

			for name, lose in LOSSES do
				it(`ends cancelled when {name}, and replays so`, function()
					local client, input, heard, played = start(HUD)
					local fire = addHud(client)
					local recorder = input:record()
					local finger = client:touchButton(fire)
					lose(fire)
					played.place:advance(0.05)
					heard("Fire Started", "Fire Ended cancelled")
					finger:lift()
					input:replay(recorder:stop())
					played.place:advance(0.2)
					heard("Fire Started", "Fire Ended cancelled")
				end)
			end

			it("follows its path through a respawn, a late PlayerGui and a rename", function()
				local client, _, heard = start(HUD)
				addHud(client)
				client:respawn()
				local fire, playerGui = addHud(client), client.localPlayer.PlayerGui
				playerGui.Parent = nil
				client:settle()
				playerGui.Parent = client.localPlayer
				fire.Parent.Name = "Other"
				client:settle()
				client:touchButton(fire):lift()
				heard()
				fire.Parent.Name = "Pad"
				client:settle()
				client:touchButton(fire):lift()
				heard("Fire Started", "Fire Ended")
			end)

			it("follows a later context that names an Instance", function()
				local client, input, heard = start(story.game({ Use = { "E" } }))
				local fire = addHud(client)
				input:registerContext({
					name = "Car",
					enabledByDefault = true,
					bindings = { Horn = { { button = fire } } },
				})
				client:touchButton(fire):lift()
				heard("Horn Started", "Horn Ended")
			end)

			it("follows a rebind", function()
				local client, input, heard = start(story.game({ Fire = { { button = "Hud.Pad.Fire" } } }))
				local fire, jump = addHud(client)
				client:touchButton(fire)
				input:rebind("Game", "Fire", nil, { { button = "Hud.Pad.Jump" } })
				client:touchButton(fire)
				heard("Fire Started", "Fire Ended cancelled")
				client:touchButton(jump):lift()
				heard("Fire Started", "Fire Ended")
			end)
		end)
	end)
end

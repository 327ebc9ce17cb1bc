local Node = require("../../place/tree/Node")
local eachEngine = require("../engine/eachEngine")
local story = require("../../support/inputStory")
local support = require("../../support")

local SHOWN = { { device = "Touch", showTouchButton = true } }
local PHONE = { device = "Touch" }

local function findGui(played)
	played.place:advance(0.25)
	return played.client.localPlayer.PlayerGui:FindFirstChild("KeywireTouchButtons")
end

local function overlaps(a, b)
	return math.max(a.right, b.right) < math.min(a.right + a.size, b.right + b.size)
		and math.max(a.bottom, b.bottom) < math.min(a.bottom + a.size, b.bottom + b.size)
end

return function()
	eachEngine(nil, function(title, start)
		describe(`showTouchButton {title}`, function()
			it("draws a labelled button that works after a respawn, and goes with the handle", function()
				local client, input, heard, played = start(story.game({ ["Gun.Fire"] = SHOWN }), PHONE)
				local button = findGui(played).Gun_Fire
				support.expectSame(button.Text, "Gun.Fire")
				client:respawn()
				client:touchButton(button):lift()
				heard("Gun.Fire Started", "Gun.Fire Ended")
				input:destroy()
				support.expectSame(findGui(played), nil)
			end)

			it("shows the action's label, and is still named for the action", function()
				local config = story.game({ ThrowGrenade = SHOWN })
				config.actions = { ThrowGrenade = { label = "Throw grenade" } }
				local _, _, _, played = start(config, PHONE)
				support.expectSame(findGui(played).ThrowGrenade.Text, "Throw grenade")
			end)

			it("is lit until the last finger that landed on it lifts", function()
				local client, _, _, played = start(story.game({ Fire = SHOWN }), PHONE)
				local button, lit = findGui(played).Fire, {}
				local function look()
					table.insert(lit, button.BackgroundColor3.R > button.TextColor3.R)
				end
				client:touch(600, 60):slide(button)
				look()
				local first, second = client:touchButton(button), client:touchButton(button)
				look()
				second:slide()
				first:lift()
				look()
				second:lift()
				look()
				support.expectSame(lit, { false, true, true, false })
			end)

			it("shows only on touch, while its context is live", function()
				local allowed = true
				local function when()
					return allowed
				end
				local client, input, _, played = start(story.game({ Dash = SHOWN }, nil, { when = when }))
				local function expectShown(shown)
					support.expectSame(findGui(played) ~= nil, shown)
				end
				expectShown(false)
				client:touch(1, 1):lift()
				expectShown(true)
				allowed = false
				expectShown(false)
				allowed = true
				expectShown(true)
				input:disableContext("Game")
				expectShown(false)
				input:enableContext("Game")
				expectShown(true)
				client:tap("W")
				expectShown(false)
			end)

			it("keeps any number on screen, clear of the jump button and of each other", function()
				for _, count in { 3, 40 } do
					local bindings = {}
					for index = 1, count do
						bindings[`Spell{index}`] = SHOWN
					end
					local _, _, _, played = start(story.game(bindings), PHONE)
					for _, screen in { { 667, 320, 25, 20, 70 }, { 375, 600, 25, 20, 70 }, { 1024, 730, 50, 90, 120 } } do
						local width, height, right, bottom, size = table.unpack(screen)
						Node.set(Node.of(findGui(played)), "AbsoluteSize", support.Vector2.new(width, height))
						local taken = { { right = right, bottom = bottom, size = size } }
						for _, button in findGui(played):GetChildren() do
							local at = button.Position
							local spot = { right = -at.X.Offset, bottom = -at.Y.Offset, size = button.Size.X.Offset }
							assert(
								spot.size >= 24
									and spot.right + spot.size <= width / 2 + 1
									and spot.bottom + spot.size <= height + 1,
								`{button.Name} is too small, or outside the right half`
							)
							for _, other in taken do
								assert(not overlaps(spot, other), `{button.Name} overlaps`)
							end
							table.insert(taken, spot)
						end
						support.expectSame(#taken, count + 1)
					end
				end
			end)
		end)
	end)
end

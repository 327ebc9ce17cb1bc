local eachEngine = require("./eachEngine")
local story = require("../../support/inputStory")
local support = require("../../support")

local Vector2 = support.Vector2
local LOOK = story.game({ Look = { "MouseDelta" } })

return function()
	eachEngine("deltaWhileUnlocked", function(title, start)
		describe(`the mouse {title}`, function()
			it("adds up its free movement within a frame, though handlers run late", function()
				local client, input, _, played = start(LOOK)
				client:moveMouse(50, 50)
				played.place:step()
				client:together(function()
					client:moveMouse(3, 0)
					client:moveMouse(4, -2)
				end)
				played.place:step()
				support.expectSame(input:getValue("Look"), Vector2.new(7, -2))
				played.place:step()
				support.expectSame(input:getValue("Look"), Vector2.zero)
			end)

			it("moves while it is locked", function()
				local client, input = start(LOOK)
				client:service("UserInputService").MouseBehavior = support.Enum.MouseBehavior.LockCenter
				client:moveMouse(3, 1)
				client:moveMouse(4, 1)
				support.expectSame(input:getValue("Look"), Vector2.new(7, 2))
			end)

			it("has a position, and so has its click", function()
				local client, input, _, played =
					start(story.game({ Aim = { "MousePosition" }, Fire = { "MouseButton1" } }))
				client:moveMouse(30, 40)
				played.place:advance(0.1)
				client:press("MouseButton1")
				support.expectSame(input:getValue("Aim"), Vector2.new(30, 40))
				support.expectSame(played.events[2].position, Vector2.new(30, 40))
			end)

			it("turns its wheel as an axis and as presses", function()
				local client, input = start(story.game({ Zoom = { "MouseWheel" }, Next = { "MouseWheelUp" } }))
				client:scroll(1, { processed = true })
				support.expectSame(input:getValue("Zoom"), 0)
				client.place:advance(0.1)
				client:scroll(1)
				client:scroll(1)
				support.expectSame(input:getValue("Zoom"), 2)
				support.expectSame(
					{ input:consume("Next"), input:consume("Next"), input:consume("Next") },
					{ true, true, false }
				)
			end)
		end)
	end)

	eachEngine(nil, function(title, start)
		describe(`touch {title}`, function()
			it("holds an action until the last finger lifts", function()
				local client, _, heard = start(story.game({ Fire = { "Touch" } }))
				local first, second = client:touch(1, 1), client:touch(2, 2)
				first:lift()
				client:touch(3, 3):lift()
				heard("Fire Started")
				second:lift()
				heard("Fire Ended")
			end)

			it("measures a drag, and ignores one that began on the UI", function()
				local client, input = start(story.game({ Look = { "TouchDelta" } }))
				client:touch(0, 0, { processed = true }):move(90, 90)
				local finger = client:touch(10, 10)
				client:together(function()
					finger:move(12, 10)
					finger:move(15, 7)
				end)
				support.expectSame(input:getValue("Look"), Vector2.new(5, -3))
			end)

			it("hears a tap, a swipe and a long press", function()
				local client, _, heard, played = start(story.game({
					Pick = { { gesture = "Tap" } },
					Dodge = { { gesture = "Swipe", direction = "Left" } },
					Inspect = { { gesture = "LongPress" } },
				}))
				client:tapScreen({ processed = true })
				client:tapScreen({ positions = { Vector2.new(4, 6) } })
				client:swipe("Right")
				client:swipe("Left")
				heard("Pick Started", "Pick Ended", "Dodge Started", "Dodge Ended")
				support.expectSame(played.events[1].position, Vector2.new(4, 6))
				client:longPress("Begin")
				client:longPress("Change")
				client:longPress("End")
				heard("Inspect Started", "Inspect Ended")
			end)

			it("follows a pan, a pinch and a rotation", function()
				local client, _, heard = start(story.game({
					Pan = { { gesture = "Pan" } },
					Zoom = { { gesture = "Pinch" } },
					Turn = { { gesture = "Rotate" } },
				}))
				client:pan("Begin", Vector2.new(1, 0))
				client:pan("Change", Vector2.new(5, 2))
				client:pan("End", Vector2.new(5, 2))
				heard("Pan Started 1,0", "Pan Changed 5,2", "Pan Ended")
				client:pinch("Begin", 1.5)
				client:pinch("Cancel", 1.5)
				heard("Zoom Started 0.5", "Zoom Ended cancelled")
				client:rotate("Begin", 10)
				client:openMenu()
				client:rotate("Change", 20)
				heard("Turn Started 10", "Turn Ended cancelled")
			end)
		end)
	end)
end

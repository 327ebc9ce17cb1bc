local Node = require("../../place/tree/Node")
local eachEngine = require("../engine/eachEngine")
local story = require("../../support/inputStory")
local support = require("../../support")
local expectSame, UDim2, Vector2 = support.expectSame, support.UDim2, support.Vector2

local PHONE = { device = "Touch" }
local HUD = story.game({
	Move = { { stick = "Hud.Move" } },
	Look = { { drag = "Hud.Look" } },
	Fire = { { button = "Hud.Fire" } },
	Walk = { "TouchThumbstick" },
	Poke = { "Touch", "TouchTap", "TouchSwipe" },
	Turn = { "TouchDelta" },
})

local function addHud(client)
	local hud = client:create("ScreenGui", { Name = "Hud", Parent = client.localPlayer.PlayerGui })
	client:create("Frame", { Name = "Move", Parent = hud })
	client:create("Frame", { Name = "Look", Parent = hud })
	client:create("TextButton", { Name = "Fire", Parent = hud })
	client:settle()
	return hud
end

-- A finger in the top right of the screen, clear of Roblox's controls. `by` moves it from where it landed.
local function land(client, gui)
	local finger = client:touch(600, 60, { gui = gui })
	function finger.by(x, y)
		finger:move(600 + x, 60 + y)
		return finger
	end
	return finger
end

local LOSSES = {
	destroyed = function(area)
		area:Destroy()
	end,
	hidden = function(area)
		area.Visible = false
	end,
	renamed = function(area)
		area.Name = "Other"
	end,
	["disabled with its ScreenGui"] = function(area)
		area.Parent.Enabled = false
	end,
}

return function()
	eachEngine(nil, function(title, start)
		describe(`a stick and a drag area {title}`, function()
			it("tilt from where the finger lands, up to 1", function()
				local client, _, heard = start(HUD, PHONE)
				land(client, addHud(client).Move).by(5, 0).by(0, -30).by(-300, 400):lift()
				heard("Move Started 0,0.5", "Move Changed -0.6,-0.8", "Move Ended")
			end)

			it("add up a frame's movement, and rest in the next", function()
				local client, _, heard, played = start(HUD, PHONE)
				local finger = land(client, addHud(client).Look).by(3, 0).by(5, 4)
				played.place:advance(0.05)
				finger.by(4, 4):lift()
				heard("Look Started 3,0", "Look Changed 5,4", "Look Ended", "Look Started -1,0")
			end)

			it("work at once with a button, Roblox's stick and a free finger", function()
				local client, _, heard = start(HUD, PHONE)
				local hud = addHud(client)
				local move, look = land(client, hud.Move), land(client, hud.Look)
				client:touchStick(0, 1)
				client:touchButton(hud.Fire)
				move.by(50, 0)
				look.by(7, 0)
				land(client).by(0, 2)
				move:lift()
				heard(
					"Walk Started 0,1",
					"Fire Started",
					"Move Started 1,0",
					"Look Started 7,0",
					"Poke Started",
					"Turn Started 0,2",
					"Move Ended"
				)
			end)

			it("make no gesture", function()
				local client, _, heard = start(HUD, PHONE)
				land(client, addHud(client).Look).by(40, 0):lift()
				client:swipe("Right")
				client:tapScreen({ positions = { Vector2.new(640, 60) } })
				heard("Look Started 40,0")
			end)

			it("ignore a second finger on the stick, one that slides on, and the mouse", function()
				local client, _, heard = start(HUD, PHONE)
				local hud = addHud(client)
				local first = land(client, hud.Move).by(50, 0)
				land(client, hud.Move).by(0, 50):lift()
				first:lift()
				local slider = client:touch(600, 60, { processed = true })
				slider:slide(hud.Move)
				slider:move(700, 60)
				client:press("MouseButton1", { gui = hud.Move })
				client:moveMouse(80, 0)
				heard("Move Started 1,0", "Move Ended")
			end)

			it("leave a finger to Roblox's stick where a drag area lies under it", function()
				local client, _, heard = start(HUD, PHONE)
				local hud, frame = addHud(client), client.touchControls.stick
				local at = frame.AbsolutePosition + frame.AbsoluteSize / 2
				client:touch(at.X, at.Y, { gui = hud.Look }):move(at.X + 100, at.Y)
				client:touch(at.X, at.Y, { gui = hud.Move }):move(at.X - 100, at.Y)
				heard("Walk Started 1,0", "Move Started -1,0")
			end)

			it("give a finger to a button, then a stick, where they overlap", function()
				local client, _, heard = start(HUD, PHONE)
				local hud = addHud(client)
				for _, top in { hud.Fire, hud.Move } do
					local finger = client:touch(600, 60, { gui = top, under = hud.Look })
					finger:move(650, 60)
					finger:lift()
				end
				heard("Fire Started", "Fire Ended", "Move Started 1,0", "Move Ended")
			end)

			it("let one GuiButton both fire and aim", function()
				local client, _, heard =
					start(story.game({ Fire = { { button = "Hud.Fire" } }, Look = { { drag = "Hud.Fire" } } }), PHONE)
				land(client, addHud(client).Fire).by(6, 0):lift()
				heard("Fire Started", "Look Started 6,0", "Fire Ended")
			end)

			for how, lose in LOSSES do
				it(`stop when {how}`, function()
					local client, _, heard, played = start(HUD, PHONE)
					local hud = addHud(client)
					local stick, area = hud.Move, hud.Look
					local move, look = land(client, stick).by(50, 0), land(client, area)
					lose(stick)
					lose(area)
					client:settle()
					look.by(9, 0)
					played.place:step()
					move.by(0, 50):lift()
					heard("Move Started 1,0", "Move Ended cancelled")
				end)
			end

			it("are cancelled by a blur, and wait for a new finger", function()
				local client, _, heard = start(HUD, PHONE)
				local hud = addHud(client)
				local move, look = land(client, hud.Move).by(50, 0), land(client, hud.Look)
				client:blur()
				client:focus()
				move.by(0, 50)
				look.by(0, 50)
				land(client, hud.Move).by(-50, 0)
				heard("Move Started 1,0", "Move Ended cancelled", "Move Started -1,0")
			end)

			it("are taken up by a context, and leave a finger to a menu that wants it", function()
				local client, input, heard = start(HUD, PHONE)
				local hud = addHud(client)
				input:registerContext({ name = "Menu", modal = true, priority = 9, bindings = { Poke = { "Touch" } } })
				input:disableContext("Game")
				local thumb = land(client, hud.Move).by(50, 0)
				input:enableContext("Game")
				input:enableContext("Menu")
				land(client, hud.Look).by(5, 0):lift()
				thumb.by(-50, 0)
				input:disableContext("Menu")
				heard("Move Started 1,0", "Move Ended cancelled", "Poke Started", "Poke Ended", "Move Started -1,0")
			end)

			it("move a Base and its Knob with the finger, and put them back", function()
				local client, input, heard = start(HUD, PHONE)
				local stick = addHud(client).Move
				local base = client:create("Frame", { Name = "Base", Parent = stick })
				local knob = client:create("Frame", { Name = "Knob", Parent = base })
				Node.set(Node.of(base), "AbsoluteSize", Vector2.new(40, 40))
				local thumb = land(client, stick).by(90, 0)
				expectSame({ base.Position, knob.Position }, { UDim2.fromOffset(580, 40), UDim2.fromOffset(20, 0) })
				thumb.by(0, 12)
				heard("Move Started 1,0", "Move Changed 0,-0.5")
				input:destroy()
				expectSame({ base.Position, knob.Position }, { UDim2.new(), UDim2.new() })
			end)
		end)

		describe(`showTouchStick {title}`, function()
			local SHOWN = { { device = "Touch", showTouchStick = true } }

			it("draws a stick that outlasts a respawn, while its context is live", function()
				local client, input, heard, played = start(story.game({ Move = SHOWN }), PHONE)
				played.place:step()
				local stick = client.localPlayer.PlayerGui.KeywireTouchButtons["Move Stick"]
				client:respawn()
				land(client, stick).by(0, -50)
				expectSame(stick.Base.Knob.Position, UDim2.new(0.5, 0, 0.5, -50))
				input:disableContext("Game")
				played.place:step()
				heard("Move Started 0,1", "Move Ended cancelled")
				expectSame(client.localPlayer.PlayerGui:FindFirstChild("KeywireTouchButtons"), nil)
			end)

			it("gives each stick a column, and leaves the first to Roblox's if that is bound", function()
				for walk, lefts in { W = { 0, 1 / 2 }, TouchThumbstick = { 1 / 3, 2 / 3 } } do
					local client, _, _, played = start(story.game({ A = SHOWN, B = SHOWN, Walk = { walk } }), PHONE)
					played.place:step()
					local gui = client.localPlayer.PlayerGui.KeywireTouchButtons
					support.expectNear({ gui["A Stick"].Position.X.Scale, gui["B Stick"].Position.X.Scale }, lefts)
				end
			end)
		end)
	end)
end

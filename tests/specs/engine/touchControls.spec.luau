local eachEngine = require("./eachEngine")
local story = require("../../support/inputStory")
local support = require("../../support")

local Vector2, expectSame = support.Vector2, support.expectSame
local BINDINGS = {
	Move = { "TouchThumbstick" },
	Jump = { "TouchJump" },
	Look = { "TouchDelta" },
	Fire = { "Touch" },
	Aim = { "TouchPosition" },
	Gesture = { "TouchTap", "TouchSwipe", "TouchLongPress" },
	Pan = { "TouchPan" },
}
local GAME = story.game(BINDINGS)

local function at(finger)
	return { positions = { Vector2.new(finger.input.Position.X, finger.input.Position.Y) } }
end

local function defineStick(it, start, phone)
	it("moves and jumps, and is no other touch", function()
		local client, _, heard = start(GAME, phone)
		local thumb, jumper = client:touchStick(0, 1), client:touchJump()
		thumb:tilt(-3, 0)
		client:pan("Begin", Vector2.one, at(thumb))
		client:pan("Change", Vector2.one * 2, at(thumb))
		client:longPress("Begin", at(jumper))
		jumper:lift()
		client:tapScreen(at(jumper))
		thumb:lift()
		client:swipe("Left")
		heard("Move Started 0,1", "Jump Started", "Move Changed -1,0", "Jump Ended", "Move Ended")
	end)

	it("tilts as far as Roblox's does, on a phone, upright and on a tablet", function()
		for _, screen in { Vector2.new(844, 390), Vector2.new(390, 844), Vector2.new(1180, 820) } do
			local config = story.game({ Move = { { key = "TouchThumbstick", deadzone = 0 } } })
			local client, input = start(config, { device = "Touch", touchStick = phone.touchStick, screen = screen })
			client:touchStick(0.3, -0.4)
			support.expectNear(input:getValue("Move"), Vector2.new(0.3, -0.4), 1e-4)
			support.expectNear(input:getValue("Move"), client.touchControls.tilt, 0.03)
		end
	end)

	it("leaves another finger free to look, tap and swipe", function()
		local client, input = start(GAME, phone)
		client:touchStick(0, 1)
		local finger = client:touch(600, 100)
		finger:move(630, 100)
		expectSame({ input:getValue("Look"), input:isPressed("Fire") }, { Vector2.new(30, 0), true })
		finger:lift()
		client:tapScreen(at(finger))
		client:swipe("Right")
		expectSame(
			{ input:consume("Gesture"), input:consume("Gesture"), input:isPressed("Move") },
			{ true, true, true }
		)
	end)

	it("hears nothing through the game's own UI", function()
		local client, _, heard = start(GAME, phone)
		local gui = client:create("ScreenGui", { Parent = client.localPlayer.PlayerGui })
		local cover = client:create("TextButton", { Parent = gui })
		for _, name in { "stick", "button" } do
			local corner = client.touchControls[name].AbsolutePosition
			client:touch(corner.X + 9, corner.Y + 9, { gui = cover }):move(corner.X + 50, corner.Y + 9)
		end
		heard()
	end)

	it("lets go when Roblox hides the controls, and then takes no finger", function()
		local client, input, heard = start(GAME, phone)
		local thumb = client:touchStick(1, 0)
		client:touchJump()
		heard("Move Started 1,0", "Jump Started")
		client:service("GuiService").TouchControlsEnabled = false
		client:settle()
		thumb:tilt(0, 1)
		heard("Move Ended cancelled", "Jump Ended cancelled")
		client:touchStick(1, 0)
		expectSame({ input:isPressed("Move"), input:isPressed("Fire") }, { false, true })
	end)

	it("is cancelled by the Roblox menu, and works after it", function()
		local client, _, heard = start(GAME, phone)
		local thumb = client:touchStick(1, 0)
		client:openMenu()
		client:closeMenu()
		thumb:tilt(0, 1)
		heard("Move Started 1,0", "Move Ended cancelled")
		client:touchStick(0, -1)
		heard("Move Started 0,-1")
	end)
end

return function()
	eachEngine(nil, function(title, start)
		for _, kind in { "dynamic", "classic" } do
			describe(`Roblox's {kind} stick and jump button {title}`, function()
				defineStick(it, start, { device = "Touch", touchStick = kind })
			end)
		end

		describe(`Roblox's touch controls {title}`, function()
			local phone = { device = "Touch" }

			it("give the dynamic stick to the first finger in its area", function()
				local client, input = start(GAME, phone)
				client:touch(50, 200)
				client:touch(200, 200):move(240, 200)
				expectSame({ input:getValue("Move"), input:getValue("Look") }, { Vector2.zero, Vector2.new(40, 0) })
			end)

			it("end a jump whose finger slides off", function()
				local client, _, heard = start(GAME, phone)
				local finger = client:touchJump()
				finger:slide()
				finger:move(500, 100)
				heard("Jump Started", "Jump Ended")
			end)

			it("are found when they arrive after the handle", function()
				local client, first = start(GAME, phone)
				local gui = client.touchControls.gui
				first:destroy()
				gui.Parent = nil
				local input = client:run(function()
					return client:require("ReplicatedStorage.Keywire").createInput(GAME)
				end)
				gui.Parent = client.localPlayer.PlayerGui
				client:settle()
				client:touchStick(1, 0)
				client:touchJump()
				expectSame({ input:isPressed("Move"), input:isPressed("Jump") }, { true, true })
			end)

			it("move and jump in the preset, with prompts, and replay from a recording", function()
				local config = { contexts = { support.Keywire.presets.Gameplay } }
				local client, input, heard = start(config, phone)
				local lines = { "Move Started 0,1", "Jump Started", "Jump Ended", "Move Ended" }
				local recorder = input:record()
				local thumb = client:touchStick(0, 1)
				client:touchJump():lift()
				thumb:lift()
				heard(table.unpack(lines))
				expectSame(
					{ input:getPrompt("Move").text, input:getPrompt("Jump").text },
					{ "Thumbstick", "Jump Button" }
				)
				local other, log = story.manualInput(config)
				other:replay(recorder:stop())
				other:step(1)
				story.expectLog(log, lines)
			end)

			it("conflict as a pad's stick and button do", function()
				local function count(first, second)
					return #story.manualInput(story.game({ A = { first }, B = { second } })):findConflicts()
				end
				expectSame(count("TouchJump", "TouchJump"), 1)
				expectSame(count("TouchThumbstick", "TouchThumbstick"), 1)
				expectSame(count("TouchThumbstick", "TouchThumbstickUp"), count("Thumbstick1", "Thumbstick1Up"))
				expectSame(count("TouchJump", "Touch") + count("TouchThumbstick", "Thumbstick1"), 0)
			end)

			it("neither answer a capture nor fire during it", function()
				local client, input, heard = start(GAME, phone)
				local capture = client:spawn(function()
					return input:capture()
				end)
				client:touchStick(1, 0):lift()
				client:touchJump():lift()
				client:tap("E")
				heard()
				expectSame(capture.value.binding, "E")
				client:touchStick(1, 0)
				heard("Move Started 1,0")
			end)
		end)
	end)
end

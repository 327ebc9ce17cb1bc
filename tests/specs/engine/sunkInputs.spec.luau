local eachEngine = require("./eachEngine")
local story = require("../../support/inputStory")
local support = require("../../support")

local Enum = support.Enum
local SHIFT_LOCK = { shiftLock = true }
local SUNK_KEYS = { "Left", "Right", "I", "O", "LeftShift", "RightShift" }
local PAD = { Move = { "Thumbstick1" }, Jump = { "ButtonA" }, Use = { "ButtonX" } }

return function()
	eachEngine(nil, function(title, start)
		describe(`what Roblox's scripts sink {title}`, function()
			it("sprints and chords under Shift Lock", function()
				local bindings = { Sprint = { "Shift" }, Throw = { { chord = { "Shift", "Q" } } }, Drop = { "Q" } }
				local client, input = start(story.game(bindings), SHIFT_LOCK)
				client:press("LeftShift")
				support.expectSame({ input:isPressed("Sprint"), client.controlsHold }, { true, { LeftShift = true } })
				client:press("Q")
				support.expectSame({ input:isPressed("Throw"), input:isPressed("Drop") }, { true, false })
			end)

			it("reaches its action, and not while the Roblox menu is open", function()
				local client, _, heard = start(story.game({ Any = { "Keyboard", "Gamepad" } }), SHIFT_LOCK)
				for _, key in { "ButtonR3", "ButtonL3", "ButtonA", table.unpack(SUNK_KEYS) } do
					client:tap(key)
					heard("Any Started", "Any Ended")
					client.place:step()
					client:openMenu()
					client:tap(key)
					client:closeMenu()
					heard()
				end
			end)

			it("fires nothing when it is typed", function()
				local client, _, heard = start(story.game({ Any = { "Keyboard" } }), SHIFT_LOCK)
				for _, focus in { client.focusChat, client.focusTextBox } do
					focus(client)
					for _, key in SUNK_KEYS do
						client:tap(key)
					end
					client:stopTyping()
				end
				heard()
			end)

			it("leaves a selected object its arrows, and nothing else", function()
				local bindings = { Turn = { "Left", "Right" }, Other = { "Shift", "I", "ButtonR3" } }
				local client, _, heard = start(story.game(bindings), SHIFT_LOCK)
				client:service("GuiService").SelectedObject = client:create("TextButton")
				client:tap("Left")
				client:tap("Right")
				heard()
				for _, key in { "LeftShift", "I", "ButtonR3" } do
					client:tap(key)
					heard("Other Started", "Other Ended")
				end
			end)

			it("follows Shift Lock to the keys that a game gives it", function()
				local client, _, heard = start(story.game({ Crouch = { "Ctrl" } }))
				local parent = client.localPlayer.PlayerScripts
				for _, name in { "PlayerModule", "CameraModule", "MouseLockController" } do
					parent = parent:FindFirstChild(name) or client:create("Folder", { Name = name, Parent = parent })
				end
				local keys = client:create("StringValue", { Name = "BoundKeys", Parent = parent })
				client
					:service("ContextActionService")
					:BindAction("Lock", function() end, false, Enum.KeyCode.LeftControl)
				client:tap("LeftControl")
				heard()
				keys.Value = "RightAlt, LeftControl"
				client:settle()
				client:tap("LeftControl")
				heard("Crouch Started", "Crouch Ended")
			end)
		end)

		describe(`the virtual cursor {title}`, function()
			it("has the stick and A while it is on, hidden from the default controls or not", function()
				for _, hides in { false, true } do
					local client, _, heard = start(story.game(PAD, nil, { hideFromDefaultControls = hides }))
					client:service("GamepadService"):EnableGamepadCursor(nil)
					client:moveStick("Thumbstick1", 1, 0)
					client:moveStick("Thumbstick1", 0, 0)
					client:tap("ButtonA")
					client:tap("ButtonX")
					heard("Use Started", "Use Ended")
					client:service("GamepadService"):DisableGamepadCursor()
					client:moveStick("Thumbstick1", 1, 0)
					client:press("ButtonA")
					heard("Move Started 1,0", "Jump Started")
				end
			end)

			it("takes a stick that is already pushed", function()
				local client, _, heard = start(story.game(PAD))
				client:moveStick("Thumbstick1", 1, 0, { pad = 2 })
				client:service("GamepadService"):EnableGamepadCursor(nil)
				client:settle()
				client:moveStick("Thumbstick1", 0, 1, { pad = 2 })
				heard("Move Started 1,0", "Move Ended cancelled")
			end)
		end)
	end)
end

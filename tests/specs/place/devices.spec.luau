local record = require("../../support/record")
local support = require("../../support")
local watchInput = require("../../support/watchInput")
local Enum, Place, expectSame = support.Enum, support.Place, support.expectSame
local Vector2, Vector3 = support.Vector2, support.Vector3

return function()
	for _, signals in { "immediate", "deferred" } do
		local function join(options, clientOptions)
			options = options or {}
			options.signals = signals
			local client = Place.new(options):join("Ada", clientOptions)
			return client, client:service("UserInputService"), watchInput(client)
		end

		describe(`with {signals} signals,`, function()
			it("a key's InputObject is an Instance that changes over its life", function()
				local client, service = join()
				local began, ended = record(service.InputBegan), record(service.InputEnded)
				client:press("E")
				local input = began[1][1]
				expectSame({ support.typeof(input), input.UserInputState.Name }, { "Instance", "Begin" })
				expectSame({ service:IsKeyDown(Enum.KeyCode.E), service:GetKeysPressed() }, { true, { input } })
				client:release("E")
				expectSame({ ended[1][1], input.UserInputState.Name }, { input, "End" })
				expectSame(service:IsKeyDown(Enum.KeyCode.E), false)
			end)

			it("a bare key skips the default controls", function()
				local client, _, log = join()
				local down, up = client:bareKey("I")
				down()
				up()
				client:settle()
				expectSame(log, { "Began I", "Ended I" })
			end)

			it("mouse buttons have no KeyCode, and the wheel only changes, on Z", function()
				local client, service, log = join()
				local changed = record(service.InputChanged)
				client:tap("MouseButton2")
				client:scroll(-1)
				expectSame(log, { "Began MouseButton2", "Ended MouseButton2", "Changed MouseWheel" })
				expectSame(changed[1][1].Position.Z, -1)
			end)

			it("an unlocked mouse has a Delta or not, and a locked one has and stays put", function()
				for _, hasDelta in { true, false } do
					local client, service = join({ deltaWhileUnlocked = hasDelta })
					local changed = record(service.InputChanged)
					client:moveMouse(3, 4)
					expectSame(changed[1][1].Delta, if hasDelta then Vector3.new(3, 4, 0) else Vector3.zero)
					service.MouseBehavior = Enum.MouseBehavior.LockCenter
					client:moveMouse(1, 1)
					expectSame(
						{ changed[2][1].Delta, service:GetMouseLocation() },
						{ Vector3.new(1, 1, 0), Vector2.new(3, 4 + 58) }
					)
				end
			end)

			it("a stick only changes, with no dead zone", function()
				local client, service, log = join()
				client:moveStick("Thumbstick2", 0.01, 1)
				expectSame(service:GetGamepadState(Enum.UserInputType.Gamepad1)[1].Position, Vector3.new(0.01, 1, 0))
				client:moveStick("Thumbstick2", 0, 0)
				expectSame(log, { "Changed Thumbstick2", "Changed Thumbstick2" })
			end)

			it("a trigger begins only at a full pull, and ends either way", function()
				local client, _, log = join()
				client:pullTrigger("ButtonR2", 0.6)
				client:pullTrigger("ButtonR2", 0)
				client:pullTrigger("ButtonR2", 1)
				expectSame(
					log,
					{ "Changed ButtonR2", "Changed ButtonR2", "Ended ButtonR2", "Changed ButtonR2", "Began ButtonR2" }
				)
			end)

			it("eight pads are told apart, and unplugging one ends its buttons or not", function()
				for _, ends in { true, false } do
					local client, service, log = join({ endsOnUnplug = ends })
					local plugged, unplugged = record(service.GamepadConnected), record(service.GamepadDisconnected)
					client:press("ButtonX")
					client:press("ButtonY", { pad = 8 })
					expectSame(service:IsGamepadButtonDown(Enum.UserInputType.Gamepad1, Enum.KeyCode.ButtonY), false)
					expectSame(service:IsGamepadButtonDown(Enum.UserInputType.Gamepad8, Enum.KeyCode.ButtonY), true)
					client:unplugPad(8)
					expectSame({ #plugged, unplugged }, { 2, { { Enum.UserInputType.Gamepad8 } } })
					expectSame(service:GetConnectedGamepads(), { Enum.UserInputType.Gamepad1 })
					expectSame(log, { "Began ButtonX", "Began ButtonY", if ends then "Ended ButtonY" else nil })
				end
			end)

			it("each finger keeps one InputObject", function()
				local client, service = join()
				local moved, ended = record(service.TouchMoved), record(service.InputEnded)
				local first, second = client:touch(1, 1), client:touch(9, 9)
				first:move(4, 5)
				second:lift()
				expectSame({ moved, ended }, { { { first.input, false } }, { { second.input, false } } })
				expectSame(first.input.Delta, Vector3.new(3, 4, 0))
			end)

			it("the six gestures have Roblox's arguments", function()
				local client, service = join()
				local calls, at, states = {}, { Vector2.new(1, 2) }, Enum.UserInputState
				for _, name in { "Tap", "LongPress", "Swipe", "Pan", "Pinch", "Rotate" } do
					calls[name] = record(service[`Touch{name}`])
				end
				client:tapScreen({ positions = at, processed = true })
				client:longPress("Begin", { positions = at })
				client:swipe("Left", { fingers = 2 })
				client:pan("Change", Vector2.one, { positions = at })
				client:pinch("End", 1.5, { positions = at, velocity = 2 })
				client:rotate("Cancel", 0.5, { positions = at })
				expectSame(calls, {
					Tap = { { at, true } },
					LongPress = { { at, states.Begin, false } },
					Swipe = { { Enum.SwipeDirection.Left, 2, false } },
					Pan = { { at, Vector2.one, Vector2.zero, states.Change, false } },
					Pinch = { { at, 1.5, 2, states.End, false } },
					Rotate = { { at, 0.5, 0, states.Cancel, false } },
				})
			end)

			it("PreferredInput follows devices, but not focus, text or sensors", function()
				local client, service = join()
				local changes = record(service:GetPropertyChangedSignal("PreferredInput"))
				client:tap("ButtonX")
				client:blur()
				client:focus()
				client:focusTextBox()
				client:typeText("hi")
				client:tilt("Gyro", 1, 0, 0)
				expectSame(
					{ #changes, service.PreferredInput.Name, service:GetLastInputType().Name },
					{ 1, "Gamepad", "Gyro" }
				)
				client:touch(0, 0)
				expectSame({ #changes, service.PreferredInput.Name }, { 2, "Touch" })
			end)

			it("key labels follow the layout and the pad's brand, and only pads have images", function()
				local _, service = join({ namesSilentKeys = false }, { layout = "AZERTY", padBrand = "PlayStation" })
				expectSame(service:GetStringForKeyCode(Enum.KeyCode.W), "Z")
				expectSame(service:GetStringForKeyCode(Enum.KeyCode.ButtonA), "ButtonCross")
				expectSame(service:GetStringForKeyCode(Enum.KeyCode.LeftShift), "")
				expectSame(service:GetImageForKeyCode(Enum.KeyCode.W), "")
				expect(string.find(service:GetImageForKeyCode(Enum.KeyCode.ButtonA), "ButtonCross")).to.be.ok()
				local _, other = join()
				expectSame(other:GetStringForKeyCode(Enum.KeyCode.LeftShift), "LeftShift")
			end)
		end)
	end
end

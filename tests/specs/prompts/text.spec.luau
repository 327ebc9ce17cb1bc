local story = require("../../support/inputStory")
local support = require("../../support")
local expectError, expectSame = support.expectError, support.expectSame

local function textOf(binding, device)
	local prompt = story.manualInput(story.game({ Act = { binding } })):getPrompt("Act", { device = device })
	return prompt and prompt.text
end

local LAYERS = {
	contexts = {
		{ name = "Game", enabledByDefault = true, bindings = { Use = { "E", "ButtonX" } } },
		{ name = "Car", priority = 5, bindings = { Use = { "F" } } },
		{ name = "Boat", priority = 1, bindings = { Use = { "G" } } },
	},
}

return function()
	describe("a prompt on the manual source", function()
		for _, case in
			{
				{ "Space", "Space" },
				{ "One", "1" },
				{ "KeypadPlus", "Num +" },
				{ "LeftShift", "Left Shift" },
				{ "Keyboard", "Any Key" },
				{ "MouseButton2", "Right Click" },
				{ "MouseWheelUp", "Scroll Up" },
				{ { chord = { "Ctrl", "S" }, optional = { "Shift" } }, "Ctrl+S" },
				{ { combo = { "Down", { chord = { "Alt", "Right" } } } }, "Down, Alt+Right" },
				{ story.WASD, "W/A/S/D" },
				{ { key = "E", hold = 1 }, "Hold E" },
				{ { key = "W", taps = 2 }, "W x2" },
				{ { "Q", "ButtonL1" }, "L1", "Gamepad" },
				{ "Thumbstick1", "Left Stick", "Gamepad" },
				{ "Thumbstick2Up", "Right Stick Up", "Gamepad" },
				{ { positive = { "E", "DPadUp" }, negative = "Q" }, "D-Pad Up", "Gamepad" },
				{ { gesture = "Swipe", direction = "Left", fingers = 2 }, "2-Finger Swipe Left", "Touch" },
				{ { gesture = "LongPress" }, "Long Press", "Touch" },
				{ { button = "Hud.Jump" }, "Jump", "Touch" },
			}
		do
			it(`reads "{case[2]}"`, function()
				expectSame(textOf(case[1], case[3]), case[2])
			end)
		end

		it("is plain data", function()
			expectSame(story.manualInput(story.game({ Save = { { chord = { "Ctrl", "One" } } } })):getPrompt("Save"), {
				text = "Ctrl+1",
				device = "KBM",
				context = "Game",
				parts = {
					{ text = "Ctrl", input = "Ctrl", prefix = "", suffix = "" },
					{ text = "1", input = "One", prefix = "+", suffix = "" },
				},
			})
		end)

		it("is nil for a device with no binding", function()
			expectSame(textOf("Space", "Gamepad"), nil)
		end)

		it("comes from the highest live context, or else the highest of all", function()
			local input = story.manualInput(LAYERS)
			expectSame(input:getPrompt("Use").text, "E")
			input:enableContext("Boat")
			expectSame(input:getPrompt("Use").text, "G")
			expectSame(input:getPrompt("Game/Use").text, "E")
			expectSame(input:getPrompt("Use", { device = "Gamepad" }).text, "X")
			input:disableContext("Game")
			expectSame(input:getPrompt("Use", { device = "Gamepad" }), nil)
			input:disableContext("Boat")
			expectSame(input:getPrompt("Use").context, "Car")
		end)

		it("names the mistake in a call", function()
			local input = story.manualInput(LAYERS)
			expectError(function()
				input:getPrompt("Ues")
			end, 'getPrompt: unknown action "Ues". Did you mean "Use"?')
			expectError(function()
				input:getPrompt("Use", { device = "Pad" })
			end, 'getPrompt.device: unknown device "Pad"')
		end)
	end)

	describe("a prompt on the engine source", function()
		local config = story.game({ Move = { story.WASD }, Jump = { "Space", "ButtonA" }, Run = { "LeftShift" } })

		for _, names in { false, true } do
			it(`follows the keyboard layout, with namesSilentKeys {names}`, function()
				local input = story.engineInput(config, { namesSilentKeys = names }, { layout = "AZERTY" }).input
				expectSame(input:getPrompt("Move").text, "Z/Q/S/D")
				expectSame(input:getPrompt("Move").parts[1].input, "W")
				expectSame({ input:getPrompt("Jump").text, input:getPrompt("Run").text }, { "Space", "Left Shift" })
			end)
		end

		it("follows the brand of pad", function()
			local input = story.engineInput(config, nil, { device = "Gamepad", padBrand = "PlayStation" }).input
			local prompt = input:getPrompt("Jump")
			expectSame(prompt.text, "Cross")
			expectSame(prompt.parts[1].image, "rbxasset://textures/ui/Controls/PlayStation/ButtonCross.png")
		end)

		it("does not flicker while a stick drifts under a typing player", function()
			local played, random, changes = story.engineInput(config), support.random(6), {}
			local client, input = played.client, played.input
			client:plugPad()
			client:tap("W")
			input.deviceChanged:Connect(function(device)
				table.insert(changes, device)
			end)
			for frame = 1, 120 do
				client:moveStick("Thumbstick1", random:number(-0.3, 0.3), random:number(-0.3, 0.3))
				played.place:step()
				expectSame(input:getPrompt("Jump").text, "Space")
				if frame % 10 == 0 then
					client:tap("W")
				end
			end
			client:moveStick("Thumbstick1", 0, 1)
			client:moveMouse(1, 1)
			played.place:step()
			expectSame(changes, { "Gamepad" })
			expectSame(input:getPrompt("Jump").text, "A")
		end)
	end)
end

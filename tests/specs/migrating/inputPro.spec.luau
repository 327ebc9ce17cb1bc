local record = require("../../support/record")
local story = require("../../support/inputStory")
local support = require("../../support")
local expectSame, expectLog = support.expectSame, story.expectLog

local MANUAL_SETUP = {
	contexts = {
		{
			name = "Gameplay",
			priority = 1,
			sink = false,
			bindings = {
				Jump = { "Space", "ButtonA" },
				Sprint = { "LeftShift", { key = "ButtonL2", pressedThreshold = 0.3, releasedThreshold = 0.2 } },
				Move = { story.WASD, "Thumbstick1" },
			},
		},
		{ name = "UI", priority = 2, bindings = { CloseMenu = { "Backspace", "ButtonB" } } },
	},
}

local function gameplay()
	local scene = story.engineInput(MANUAL_SETUP)
	scene.input:enableContext("Gameplay", { exclusive = true })
	return scene.input, scene.client
end

-- What the plugin exports, and the button that it links.
local function export(client)
	local function add(className, name, parent, properties)
		local instance = client:create(className, properties)
		instance.Name, instance.Parent = name, parent
		return instance
	end
	local playerGui = client.localPlayer.PlayerGui
	local button = add("TextButton", "Fire", add("ScreenGui", "Hud", playerGui))
	local root = add("Folder", "MyGameInput", add("Folder", "InputPro", playerGui))
	root:SetAttribute("DefaultContext", "Gameplay")
	local fire = add("InputAction", "Fire", add("InputContext", "Gameplay", root, { Enabled = false }))
	fire:SetAttribute("TouchButtonPath", "StarterGui.Hud.Fire")
	fire:SetAttribute("TouchButtonName", "Fire")
	add("InputBinding", "Keyboard_MouseLeftButton", fire)
	add("InputBinding", "Bind_ButtonR2", fire, { KeyCode = "ButtonR2", PressedThreshold = 0.3 })
	add("Frame", "PromptHintTemplate", root)
	return root, button
end

return function()
	describe("InputPro's manual", function()
		it("Init reads an export, with its default context, mouse button and touch button", function()
			local client = support.Place.new():join("Ada")
			local Keywire, root, button = client:require("ReplicatedStorage.Keywire"), export(client)
			local result = Keywire.actionSystem.read(root)
			expectSame(result.config.contexts[1].bindings.Fire, {
				"MouseButton1",
				{ key = "ButtonR2", pressedThreshold = 0.3, releasedThreshold = 0.2 },
				{ button = "Hud.Fire" },
			})
			expectSame({ #result.skipped, result.skipped[1].path }, { 1, "MyGameInput.PromptHintTemplate" })
			local input = Keywire.createInput(result.config)
			local log = story.watch(input)
			client:tap("MouseButton1")
			client:touchButton(button):lift()
			expectLog(log, { "Fire Started", "Fire Ended", "Fire Started", "Fire Ended" })

			local built = Keywire.actionSystem.build(result.config)
			expectSame(built.skipped, {})
			expect(built.root.Gameplay.Fire.TouchBinding.UIButton).to.equal(button)
			expectSame(Keywire.actionSystem.read(built.root).config, result.config)
		end)

		it("BindPressed and BindReleased, by a simple or a qualified name", function()
			local input, client = gameplay()
			local heard = {}
			local function hear(event)
				table.insert(heard, story.line(event))
			end
			local pressed = input:onStarted("Jump", hear)
			input:onEnded("Gameplay/Jump", hear)
			client:tap("Space")
			pressed:Disconnect()
			client:tap("Space")
			expectLog(heard, { "Jump Started", "Jump Ended", "Jump Ended" })
		end)

		it("BindStateChanged follows a direction back to rest", function()
			local input, client = gameplay()
			local heights = {}
			input:on("Move", function(event)
				table.insert(heights, event.value.Y)
			end)
			client:tap("W")
			client:moveStick("Thumbstick1", 0, -1)
			expectSame(heights, { 1, 0, -1 })
		end)

		it("a trigger has its own thresholds", function()
			local input, client = gameplay()
			local states = {}
			for index, amount in { 0.25, 0.35, 0.25, 0.15 } do
				client:pullTrigger("ButtonL2", amount)
				states[index] = input:isPressed("Sprint")
			end
			expectSame(states, { false, true, true, false })
		end)

		it("SetContext adds or switches, and ContextChanged tells", function()
			local input, client = gameplay()
			local changes = {}
			input.contextChanged:Connect(function(name, enabled)
				table.insert(changes, `{name} {enabled}`)
			end)
			input:onStarted("CloseMenu", function()
				input:enableContext("Gameplay", { exclusive = true })
			end)
			input:enableContext("UI")
			client:tap("ButtonB")
			input:disableContext("Gameplay")
			client:settle()
			expectLog(changes, { "UI true", "UI false", "Gameplay false" })
		end)

		it("ActiveDeviceChanged names the device", function()
			local input, client = gameplay()
			local devices = record(input.deviceChanged)
			client:tap("ButtonA")
			expectSame({ #devices, input:getActiveDevice() }, { 1, "Gamepad" })
		end)

		it("GetInputImage gives a key's name, a pad's glyph, and nothing for touch", function()
			local input, client = gameplay()
			expectSame(input:getPrompt("Gameplay/Jump").text, "Space")
			client:plugPad()
			expect(input:getPrompt("Jump", { device = "Gamepad" }).parts[1].image).to.be.a("string")
			expectSame(input:getPrompt("Jump", { device = "Touch" }), nil)
		end)

		it("CreatePromptHint puts a badge on a slot until it is destroyed", function()
			local input, client = gameplay()
			local slot = client:create("ImageButton")
			local offset = client.globals.Vector2.new(4, 4)
			local hint = input:createPromptHint("Jump", slot, { corner = "BottomRight", size = 28, offset = offset })
			hint:update()
			expect(hint.frame.Parent).to.equal(slot)
			expectSame(hint.frame:FindFirstChild("KeyText", true).Text, "Space")
			hint:destroy()
			expectSame(#slot:GetChildren(), 0)
		end)

		it("InitManual and CreateContext start from nothing, with five types of value", function()
			local input = story.manualInput({})
			local bindings = {
				Bool = { "E" },
				Direction1D = { { positive = "W" } },
				Direction2D = { "Thumbstick1" },
				Direction3D = { { forward = "W" } },
				ViewportPosition = { "MousePosition" },
			}
			input:registerContext({ name = "Gameplay", bindings = bindings })
			local types = {}
			for name in bindings do
				types[name] = support.typeof(input:getValue(name))
			end
			expectSame(types, {
				Bool = "boolean",
				Direction1D = "number",
				Direction2D = "Vector2",
				Direction3D = "Vector3",
				ViewportPosition = "Vector2",
			})
		end)
	end)
end

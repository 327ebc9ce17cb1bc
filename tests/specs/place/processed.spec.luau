local support = require("../../support")
local watchInput = require("../../support/watchInput")
local Enum, Place, expectSame = support.Enum, support.Place, support.expectSame

local function join(options, clientOptions)
	local client = Place.new(options):join("Ada", clientOptions)
	return client, watchInput(client)
end

local function addButton(client)
	local screen = client:create("ScreenGui", { Parent = client.localPlayer.PlayerGui })
	return client:create("TextButton", { Parent = screen })
end

return function()
	describe("the processed flag", function()
		it("is set by the default controls and camera, but not for WASD or Space", function()
			local client, log = join()
			for _, key in { "ButtonA", "I", "Left", "W", "Space" } do
				client:press(key)
			end
			client:moveStick("Thumbstick1", 1, 0)
			expectSame(log, {
				"Began ButtonA processed",
				"Began I processed",
				"Began Left processed",
				"Began W",
				"Began Space",
				"Changed Thumbstick1 processed",
			})
		end)

		it("is set on the release of a key held as a TextBox takes focus", function()
			local client, log = join()
			client:press("E")
			local box = client:focusTextBox()
			expectSame(client:service("UserInputService"):GetFocusedTextBox(), box)
			client:release("E")
			client:stopTyping()
			client:press("E")
			expectSame(log, { "Began E", "Ended E processed", "Began E" })
		end)

		it("is set in the chat bar, where no TextBox is reported", function()
			local client, log = join()
			client:focusChat()
			client:press("K")
			expectSame({ log, client:service("UserInputService"):GetFocusedTextBox() }, { { "Began K processed" } })
		end)

		it("is set on ButtonA while a GuiObject is selected", function()
			local client, log = join({ defaultControls = false })
			client:press("ButtonA")
			client:service("GuiService").SelectedObject = addButton(client)
			client:release("ButtonA")
			expectSame(log, { "Began ButtonA", "Ended ButtonA processed" })
		end)
	end)

	describe("held input", function()
		local interruptions = {
			{ "endsOnBlur", "blur", "UserInputService", "WindowFocusReleased" },
			{ "endsOnTextBox", "focusTextBox", "UserInputService", "TextBoxFocused" },
			{ "endsOnMenu", "openMenu", "GuiService", "MenuOpened" },
		}
		for _, interruption in interruptions do
			local option, driver, service, event = table.unpack(interruption)
			it(`ends on {event} only with {option}`, function()
				for _, ends in { true, false } do
					local client, log = join({ [option] = ends })
					local fired = 0
					client:service(service)[event]:Connect(function()
						fired += 1
					end)
					client:press("E")
					client[driver](client)
					expectSame({ fired, string.find(table.concat(log), "Ended E") ~= nil }, { 1, ends })
				end
			end)
		end

		it("loses a release made in another window", function()
			local client, log = join()
			client:press("LeftAlt")
			client:blur()
			client:release("LeftAlt")
			client:focus()
			expectSame(log, { "Began LeftAlt", "Ended Focus", "Began Focus" })
		end)
	end)

	describe("ContextActionService", function()
		local function bind(client, name, priority, result, calls)
			client:service("ContextActionService"):BindActionAtPriority(name, function(_, state)
				table.insert(calls, `{name} {state.Name}`)
				if result == "yield" then
					client.globals.task.wait()
				end
				return result and Enum.ContextActionResult[if result == "yield" then "Pass" else result]
			end, false, priority, Enum.KeyCode.Space)
		end

		it("goes by priority, then by the latest bound, until one sinks", function()
			local client, log = join()
			local calls = {}
			bind(client, "Top", 3000, "Pass", calls)
			bind(client, "Older", 2500, "Sink", calls)
			bind(client, "Newer", 2500, "Sink", calls)
			client:press("Space")
			expectSame({ calls, log }, { { "Top Begin", "Newer Begin" }, { "Began Space processed" } })
		end)

		it("sinks when a handler yields or returns nothing", function()
			for index = 1, 2 do
				local client, log = join()
				bind(client, "Jump", 2001, if index == 1 then "yield" else nil, {})
				client:press("Space")
				expectSame(log, { "Began Space processed" })
			end
		end)

		it("hides a key from the default controls only above them", function()
			for priority, hold in { [1999] = { Space = true }, [2001] = {} } do
				local client = join()
				bind(client, "Jump", priority, "Sink", {})
				client:press("Space")
				expectSame(client.controlsHold, hold)
			end
		end)

		it("cancels an action that is bound over or unbound in mid-press", function()
			local client, calls = join(), {}
			bind(client, "Low", 2500, "Sink", calls)
			client:press("Space")
			bind(client, "High", 3000, "Sink", calls)
			client:release("Space")
			client:press("Space")
			client:service("ContextActionService"):UnbindAction("High")
			expectSame(calls, { "Low Begin", "Low Cancel", "High End", "High Begin", "High Cancel" })
		end)

		it("makes at most seven touch buttons", function()
			local client, calls = join({}, { device = "Touch" }), {}
			local service = client:service("ContextActionService")
			for index = 1, 8 do
				service:BindAction(`Action{index}`, function(name, state)
					table.insert(calls, `{name} {state.Name}`)
				end, true)
			end
			client:touchButton(service:GetButton("Action7")):lift()
			expectSame({ calls, service:GetButton("Action8") }, { { "Action7 Begin", "Action7 End" } })
		end)
	end)

	describe("a GuiButton", function()
		it("hears a click, and a finger that slides off is no click", function()
			local client, log = join()
			local button, calls = addButton(client), {}
			for _, event in { "InputBegan", "InputEnded", "Activated" } do
				button[event]:Connect(function(input)
					table.insert(calls, `{event} {input.UserInputState.Name}`)
				end)
			end
			client:tap("MouseButton1", { gui = button })
			local finger = client:touchButton(button)
			finger:slide()
			finger:lift()
			expectSame(
				calls,
				{ "InputBegan Begin", "InputEnded End", "Activated End", "InputBegan Begin", "InputEnded Change" }
			)
			expectSame(log[#log], "Ended Touch processed")
		end)

		it("cannot be touched while hidden", function()
			local client = join()
			local button = addButton(client)
			button.Visible = false
			support.expectError(function()
				client:touchButton(button)
			end, "is not a GuiObject on Ada's screen")
		end)
	end)
end

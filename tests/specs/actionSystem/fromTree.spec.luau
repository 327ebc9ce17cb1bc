local story = require("../../support/inputStory")
local support = require("../../support")
local system, expectSame = support.Keywire.actionSystem, support.expectSame

local function node(className, name, properties, children)
	return { className = className, name = name, properties = properties, children = children }
end

local function action(name, typeName, properties)
	return node("InputAction", name, { Type = typeName }, { node("InputBinding", "B", properties) })
end

local function convert(typeName, properties)
	local result = system.fromTree(node("InputContext", "Play", nil, { action("Act", typeName, properties) }))
	return result.config.contexts[1].bindings.Act, result.skipped, result.config
end

return function()
	describe("actionSystem.fromTree", function()
		it("fills in Roblox's defaults", function()
			local _, _, config = convert(nil, { KeyCode = "E", Up = "None" })
			expectSame(config, {
				actions = { Act = { type = "button" } },
				contexts = {
					{
						name = "Play",
						priority = 1000,
						sink = false,
						enabledByDefault = true,
						bindings = { Act = { "E" } },
					},
				},
			})
		end)

		it("takes two modifiers in either order, and the key last", function()
			local _, _, config = convert("Bool", { KeyCode = "E", PrimaryModifier = "Q", SecondaryModifier = "R" })
			for keys, fires in { ["+Q +R +E"] = true, ["+R +Q +E"] = true, ["+E +Q +R"] = false } do
				local input = story.manualInput(config)
				story.play(input, keys)
				expectSame(input:isPressed("Act"), fires, keys)
			end
		end)

		it("multiplies the scales, and splits a key from its directions", function()
			local bindings =
				convert("Direction2D", { KeyCode = "MouseDelta", Up = "W", Scale = 2, Vector2Scale = { 1, -1 } })
			expectSame(bindings, { { key = "MouseDelta", scale = { 2, -2 } }, { up = "W", scale = { 2, -2 } } })
		end)

		it("names what a config cannot hold", function()
			for _, case in
				{
					{ "Play.Act.B.KeyCode", "Direction2D", { KeyCode = "TrackpadPan" }, {} },
					{ "Play.Act.B.KeyCode", "Direction2D", { KeyCode = "W" }, {} },
					{ "Play.Act.B.Left", "Direction1D", { Up = "W", Left = "A" }, { { positive = "W" } } },
					{ "Play.Act.B.DisplayName", "Bool", { KeyCode = "F", DisplayName = "Fight" }, { "F" } },
					{ "Play.Act.B", "Bool", { Type = "Scriptable", KeyCode = "F" }, {} },
					{ "Play.Act.B", "Bool", { KeyCode = "F", PrimaryModifier = "F" }, {} },
				}
			do
				local bindings, skipped = convert(case[2], case[3])
				expectSame({ bindings, #skipped, skipped[1].path }, { case[4], 1, case[1] })
			end
		end)

		it("gives loose actions a context, and a name one type", function()
			local result = system.fromTree(node("Folder", "Inputs", nil, {
				action("Act", "Bool", { KeyCode = "E" }),
				node("InputContext", "Car", nil, { action("Act", "Direction1D", { KeyCode = "W" }) }),
			}))
			expectSame(result.skipped[1].path, "Inputs.Car.Act")
			expectSame(result.config.contexts[2].name, "Default")
			expectSame(result.config.contexts[2].bindings, { Act = { "E" } })
		end)

		it("refuses a malformed tree, and one that holds itself", function()
			support.expectError(function()
				convert("Bol", {})
			end, 'Play.Act.Type: unknown type "Bol"')
			local loop = node("Folder", "Loop")
			loop.children = { loop }
			support.expectError(function()
				system.fromTree(loop)
			end, "holds itself")
		end)
	end)
end

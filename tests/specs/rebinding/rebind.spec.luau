local controls = require("./controls")
local randomInput = require("../../support/randomInput")
local story = require("../../support/inputStory")
local support = require("../../support")
local expectError, expectSame = support.expectError, support.expectSame
local expectLog, manualInput, play = story.expectLog, story.manualInput, story.play

local function slot(context, action, index, direction)
	return { context = context, action = action, device = "KBM", index = index, direction = direction }
end

return function()
	describe("rebind", function()
		it("replaces one device's bindings, cancels what they held, and says so", function()
			local input, log = manualInput(controls)
			local changed = {}
			input.bindingsChanged:Connect(function(context, action)
				table.insert(changed, `{context}/{action}`)
			end)
			play(input, "+Space")
			input:rebind("Gameplay", "Jump", "KBM", { "j" })
			play(input, "-Space Space J +ButtonA")
			expectLog(log, { "Jump Started", "Jump Ended cancelled", "Jump Started", "Jump Ended", "Jump Started" })
			expectSame({ input:getBindings("Gameplay", "Jump"), changed }, { { "J", "ButtonA" }, { "Gameplay/Jump" } })
		end)

		it("does not interrupt a binding that stays", function()
			local input, log = manualInput(controls)
			play(input, "+E")
			input:rebind("Gameplay", "Use", "KBM", { "Q", "E" })
			expectLog(log, { "Use Started" })
		end)

		it("unbinds with an empty list, which frees the key, until a reset", function()
			local input, log = manualInput(controls)
			input:rebind("Menu", "Submit", "KBM", { "Space" })
			input:rebind("Gameplay", "Jump", nil, {})
			play(input, "Space ButtonA")
			input:resetBindings("Gameplay", "Jump", "Gamepad")
			expectSame(input:getBindings("Gameplay", "Jump"), { "ButtonA" })
			input:resetBindings()
			input:enableContext("Menu")
			play(input, "+Space")
			expectLog(log, { "Jump Started" })
			expectSame(input:exportBindings().changes, {})
		end)

		it("rebinds one device of a list that mixes them", function()
			local input = manualInput(story.game({ Attack = { { "MouseButton1", "ButtonX" } } }))
			input:rebind("Game", "Attack", "KBM", { "F" })
			expectSame(input:getBindings("Game", "Attack"), { "F", { "ButtonX" } })
		end)

		it("tells apart two buttons with one name", function()
			local a, b = support.Instance.new("TextButton"), support.Instance.new("TextButton")
			local input = manualInput(story.game({ Use = { { button = a }, { button = b } } }))
			input:rebind("Game", "Use", "Touch", { { button = b } })
			assert(input:getBindings("Game", "Use")[1].button == b, "the other button was bound")
		end)

		it("refuses a wrong binding, and changes nothing", function()
			local input = manualInput(controls)
			for text, bindings in
				{
					['rebind[2]: unknown input "Spcae"'] = { "J", "Spcae" },
					["ButtonB is a Gamepad binding, not one for KBM"] = { "ButtonB" },
					["holds a string that is not plain text"] = { { key = "J", when = "\255" } },
					["holds a function or an Instance"] = { { key = "J", when = print } },
				}
			do
				expectError(function()
					input:rebind("Gameplay", "Jump", "KBM", bindings)
				end, text)
			end
			expectSame(input:getBindings("Gameplay", "Jump", "KBM"), { "Space" })
		end)

		it("takes back whatever getBindings gives, as no change, and through a save as the same", function()
			for seed = 1, 60 do
				local config = randomInput.config(support.random(seed), true)
				local input, bare = manualInput(config), table.clone(config)
				bare.contexts = {}
				for index, context in config.contexts do
					bare.contexts[index] = { name = context.name, bindings = {} }
					for action in context.bindings do
						bare.contexts[index].bindings[action] = {}
					end
				end
				local other, third = manualInput(bare), manualInput(bare)
				for _, context in config.contexts do
					for action in context.bindings do
						input:rebind(context.name, action, nil, input:getBindings(context.name, action))
						other:rebind(context.name, action, nil, input:getBindings(context.name, action))
					end
				end
				expectSame(input:exportBindings().changes, {}, `seed {seed}`)
				expectSame(third:importBindings(other:exportBindings()).skipped, {}, `seed {seed}`)
				expectSame(third:exportBindings(), other:exportBindings(), `seed {seed}`)
			end
		end)
	end)

	describe("findConflicts", function()
		it("names the slots of a duplicate, and of a key that a higher context takes", function()
			local input = manualInput(controls)
			expectSame(input:findConflicts(), {})
			input:rebind("Gameplay", "Jump", "KBM", { "Return", "D" })
			expectSame(input:findConflicts(), {
				{
					kind = "shadowed",
					input = "Return",
					first = slot("Menu", "Submit", 1),
					second = slot("Gameplay", "Jump", 1),
				},
				{
					kind = "duplicate",
					input = "D",
					first = slot("Gameplay", "Jump", 2),
					second = slot("Gameplay", "Move", 1, "right"),
				},
			})
			expectSame(#input:findConflicts("Menu"), 1)
		end)

		it("tries a binding before it is made", function()
			local input = manualInput(controls)
			expectSame(input:findConflicts("Gameplay", "Jump", "E"), {
				{
					kind = "duplicate",
					input = "E",
					first = slot("Gameplay", "Jump"),
					second = slot("Gameplay", "Use", 1),
				},
			})
			expectSame(#input:findConflicts("Gameplay", "Jump", "Thumbstick1Up"), 1)
		end)

		it("knows a chord by its keys, and lets be what is told apart on purpose", function()
			local input = manualInput(story.game({
				Save = { { chord = { "Ctrl", "S" } } },
				Back = { { key = "S", tap = 0.2 }, { key = "R", when = "alive" } },
				Other = { { key = "S", hold = 1 }, { key = "R", when = "!alive" } },
			}))
			expectSame(input:findConflicts(), {})
			expectSame(#input:findConflicts("Game", "Other", "S"), 1)
			expectSame(#input:findConflicts("Game", "Other", { chord = { "S", "RightControl" } }), 1)
		end)
	end)
end

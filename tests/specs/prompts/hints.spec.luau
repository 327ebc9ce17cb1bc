local eachEngine = require("../engine/eachEngine")
local support = require("../../support")
local expectError, expectSame = support.expectError, support.expectSame

local CONFIG = {
	contexts = {
		{
			name = "Game",
			enabledByDefault = true,
			bindings = {
				Use = { { key = "R", when = "armed" }, "E", "ButtonX", { button = "Hud.Use" } },
				Save = { { chord = { "Ctrl", "S" } } },
			},
		},
		{ name = "Car", priority = 5, bindings = { Use = { "F" } } },
	},
}

-- The visible texts and the file names of the visible images, or "hidden".
local function seen(hint)
	local words = {}
	for _, item in hint.frame:GetDescendants() do
		if item:IsA("TextLabel") and item.Visible then
			table.insert(words, item.Text)
		elseif item:IsA("ImageLabel") and item.Visible then
			table.insert(words, string.match(item.Image, "[^/]*$"))
		end
	end
	return if hint.frame.Visible then table.concat(words, " ") else "hidden"
end

return function()
	eachEngine(nil, function(title, start)
		describe(`a hint {title}`, function()
			local client, input, slot
			beforeEach(function()
				client, input = start(CONFIG)
				slot = client:create("Frame")
			end)

			it("follows the device, and hides with nothing to show", function()
				local use, save = input:createPromptHint("Use", slot), input:createPromptHint("Save", slot)
				local pinned = input:createPromptHint("Use", slot, { device = "KBM" })
				expectSame({ seen(use), seen(save) }, { "E", "Ctrl + S" })
				client:tap("ButtonY")
				expectSame({ seen(use), seen(save), seen(pinned) }, { "ButtonX.png", "hidden", "E" })
				client.hardware.padBrand = "PlayStation"
				client:plugPad(2)
				expectSame(seen(use), "ButtonSquare.png")
				client:touch(5, 5):lift()
				expectSame(seen(use), "hidden")
			end)

			it("follows flags, contexts and rebinds, and redraws for nothing else", function()
				local hint, car = input:createPromptHint("Use", slot), input:createPromptHint("Car/Use", slot)
				local key = car.frame.Key
				input:setFlag("armed", true)
				expectSame(seen(hint), "R")
				input:enableContext("Car")
				expectSame(seen(hint), "F")
				expectSame(car.frame.Key, key)
				input:rebind("Car", "Use", "KBM", { { key = "G", hold = 1 } })
				expectSame(seen(hint), "Hold G")
				input:unregisterContext("Car")
				expectSame({ seen(hint), seen(car) }, { "R", "hidden" })
			end)

			it("reads a new layout on update", function()
				input:rebind("Car", "Use", "KBM", { "Q" })
				local hint = input:createPromptHint("Car/Use", slot)
				client.hardware.layout = "AZERTY"
				hint:update()
				expectSame(seen(hint), "A")
			end)

			it("sits where it is told", function()
				local options = { corner = "BottomLeft", size = 40, offset = support.Vector2.new(4, -6) }
				local frame = input:createPromptHint("Use", slot, options).frame
				expectSame(frame.Position, support.UDim2.new(0, 4, 1, -6))
				expectSame(frame.AnchorPoint, support.Vector2.new(0, 1))
				expectSame(frame.Key.Size, support.UDim2.fromOffset(40, 40))
			end)

			it("fills in copies of a template, and outlasts it", function()
				local template = client:create("Frame", { Size = support.UDim2.fromOffset(50, 30), Visible = false })
				client:create("ImageLabel", { Name = "GlyphImage", Parent = template })
				client:create("TextLabel", { Name = "KeyText", Text = "?", Parent = template })
				local hint = input:createPromptHint("Use", slot, { template = template })
				expectSame({ seen(hint), template.KeyText.Text, hint.frame.Key.Visible }, { "E", "?", true })
				expectSame(hint.frame.Key.Size, template.Size)
				template:Destroy()
				client:tap("ButtonY")
				expectSame(seen(hint), "ButtonX.png")
			end)

			it("goes away by itself, with its parent, or with its handle", function()
				local other = client:create("Frame")
				local first, second = input:createPromptHint("Use", slot), input:createPromptHint("Use", other)
				input:createPromptHint("Use", slot)
				first:destroy()
				first:destroy()
				other:Destroy()
				client:settle()
				client:tap("ButtonY")
				expectSame(
					{ #slot:GetChildren(), #first.frame:GetChildren(), #second.frame:GetChildren() },
					{ 1, 0, 0 }
				)
				input:destroy()
				input:createPromptHint("Use", slot)
				expectSame(#slot:GetChildren(), 0)
			end)

			it("refuses wrong arguments, and leaves nothing behind", function()
				for message, options in
					{
						['corner: unknown corner "TopRihgt". Did you mean "TopRight"?'] = { corner = "TopRihgt" },
						["size: expected a number from 1 to 1024"] = { size = 0 },
						["offset: expected a finite Vector2"] = { offset = 4 },
						['Did you mean "corner"?'] = { Corner = "Center" },
						['template: it holds no ImageLabel called "GlyphImage"'] = { template = client:create("Frame") },
					}
				do
					expectError(function()
						input:createPromptHint("Use", slot, options)
					end, message)
				end
				expectError(function()
					input:createPromptHint("Use")
				end, "expected a GuiObject to put the hint on, got nil")
				expectSame(#slot:GetChildren(), 0)
			end)
		end)
	end)
end

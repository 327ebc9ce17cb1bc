local layOutScreen = require("../../../tools/picture/layOutScreen")
local paint = require("../../../tools/picture/paint")
local playScene = require("../../../tools/picture/playScene")
local scenes = require("../../../tools/picture/scenes")
local screens = require("../../../tools/picture/screens")
local support = require("../../support")
local expectError, expectSame = support.expectError, support.expectSame
local UDim, UDim2, Vector2 = support.UDim, support.UDim2, support.Vector2

local SCREEN = { width = 1000, height = 560, topBar = 50, side = 100, foot = 10 }

return function()
	describe("the picture tool", function()
		local client, gui
		beforeEach(function()
			client = support.Place.new():join()
			gui = client:create("ScreenGui", { Name = "Hud", Parent = client.localPlayer.PlayerGui })
		end)

		local function add(parent, className, properties)
			properties.Parent = parent
			return client:create(className, properties)
		end
		local function frame(parent, width, height, properties)
			properties = properties or {}
			properties.Size = UDim2.fromOffset(width, height)
			return add(parent, "Frame", properties)
		end
		local function rectOf(object)
			layOutScreen(gui, SCREEN)
			local at, size = object.AbsolutePosition, object.AbsoluteSize
			return { at.X, at.Y, size.X, size.Y }
		end
		local function svg()
			return paint({ layOutScreen(gui, SCREEN) }, SCREEN)
		end

		it("keeps a ScreenGui inside the insets that it asks for", function()
			expectSame(rectOf(gui), { 0, 0, 800, 500 })
			gui.IgnoreGuiInset = true
			expectSame(rectOf(gui), { 0, -50, 800, 550 })
			gui.ScreenInsets = "None"
			expectSame(rectOf(gui), { -100, -50, 1000, 560 })
		end)

		it("places by scale, offset and anchor, within a size constraint", function()
			local panel = add(gui, "Frame", { Size = UDim2.new(0.5, -20, 1, 0), Position = UDim2.new(1, -5, 0.5, 0) })
			panel.AnchorPoint = Vector2.new(1, 0.5)
			add(panel, "UISizeConstraint", { MaxSize = Vector2.new(math.huge, 300) })
			expectSame(rectOf(panel), { 415, 100, 380, 300 })
		end)

		it("stacks what is visible in order, and grows around it and the padding", function()
			local row = frame(gui, 0, 100, { AutomaticSize = "XY" })
			add(row, "UIPadding", { PaddingLeft = UDim.new(0, 7), PaddingRight = UDim.new(0, 3) })
			local list = add(row, "UIListLayout", { FillDirection = "Horizontal", SortOrder = "LayoutOrder" })
			list.Padding, list.VerticalAlignment = UDim.new(0, 5), "Center"
			local second = frame(row, 30, 20, { LayoutOrder = 2 })
			frame(row, 40, 40, { LayoutOrder = 1 })
			frame(row, 500, 500, { Visible = false })
			expectSame({ rectOf(row), rectOf(second) }, { { 0, 0, 85, 100 }, { 52, 40, 30, 20 } })
		end)

		it("gives a flex item what its list has to spare", function()
			add(gui, "UIListLayout", {})
			frame(gui, 10, 60)
			local body = frame(gui, 10, 0)
			add(body, "UIFlexItem", { FlexMode = "Fill" })
			expectSame(rectOf(body), { 0, 60, 10, 440 })
		end)

		it("scrolls no further than the canvas goes, and leaves room for the bar", function()
			local list = add(gui, "ScrollingFrame", { Size = UDim2.fromOffset(200, 100), CanvasSize = UDim2.new() })
			list.AutomaticCanvasSize, list.VerticalScrollBarInset, list.ScrollBarThickness = "Y", "ScrollBar", 8
			list.CanvasPosition = Vector2.new(0, 999)
			expectSame(rectOf(add(list, "Frame", { Size = UDim2.new(1, 0, 0, 250) })), { 0, -150, 192, 250 })
			expect(string.find(svg(), 'viewBox="100 50 200 100"', 1, true)).to.be.ok()
		end)

		it("wraps text at spaces, and shows markup as text", function()
			local label = add(gui, "TextLabel", { Text = "<b>one</b> &three", TextSize = 20, TextWrapped = true })
			label.Size, label.AutomaticSize = UDim2.fromOffset(110, 0), "Y"
			expectSame(rectOf(label), { 0, 0, 110, 40 })
			expect(string.match(svg(), ">&lt;b&gt;one&lt;/b&gt;<.*>&amp;three<")).to.be.ok()
		end)

		it("draws by ZIndex, among siblings or over the whole tree", function()
			local function label(parent, text, zIndex)
				return add(parent, "TextLabel", { Text = text, ZIndex = zIndex })
			end
			label(gui, "c", 2)
			label(label(gui, "a", 1), "b", 3)
			for behavior, order in { Sibling = { "a", "b", "c" }, Global = { "a", "c", "b" } } do
				gui.ZIndexBehavior = behavior
				expectSame({ string.match(svg(), ">(%a)<.*>(%a)<.*>(%a)<") }, order)
			end
		end)

		it("refuses by name what it cannot draw", function()
			add(frame(gui, 1, 1, { Rotation = 45 }), "UIGradient", {})
			expectError(svg, "Hud.Frame.UIGradient: cannot draw a UIGradient")
			expectError(svg, "Hud.Frame: cannot draw Rotation = 45")
		end)

		for name, scene in scenes do
			it(`draws the {name} scene on a phone, where all its text fits`, function()
				local shots = playScene(scene, screens.phone)
				expect(#shots > 0).to.equal(true)
				for _, shot in shots do
					expectSame(shot.notes, "", shot.name)
				end
			end)
		end
	end)
end

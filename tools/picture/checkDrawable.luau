-- A picture that left something out would mislead, so what is not listed here is refused.
local Node = require("../../tests/place/tree/Node")

local function setOf(words)
	local set = {}
	for word in string.gmatch(words, "%S+") do
		set[word] = true
	end
	return set
end

local UNSEEN = [[
	Name Archivable Active Interactable Modal AutoButtonColor AutoLocalize ResetOnSpawn ScrollingEnabled ElasticBehavior
	Selectable Selected SelectionOrder SelectionGroup NextSelectionUp NextSelectionDown NextSelectionLeft NextSelectionRight
	SelectionBehaviorUp SelectionBehaviorDown SelectionBehaviorLeft SelectionBehaviorRight
	AbsolutePosition AbsoluteSize AbsoluteCanvasSize AbsoluteWindowSize AbsoluteContentSize
]]
local BOX = [[
	Size Position AnchorPoint AutomaticSize ZIndex Visible ClipsDescendants LayoutOrder
	BackgroundColor3 BackgroundTransparency BorderSizePixel BorderColor3
]]
local TEXT = [[
	Text Font TextSize TextColor3 TextTransparency TextStrokeColor3 TextStrokeTransparency TextXAlignment TextYAlignment
	TextWrapped TextScaled TextTruncate LineHeight
]]
local IMAGE = "Image ImageColor3 ImageTransparency ScaleType"
local SCROLL = [[
	CanvasSize CanvasPosition AutomaticCanvasSize ScrollingDirection VerticalScrollBarInset
	ScrollBarThickness ScrollBarImageColor3 ScrollBarImageTransparency
]]
local DRAWN = {
	ScreenGui = "Enabled DisplayOrder IgnoreGuiInset ScreenInsets ZIndexBehavior",
	Frame = BOX,
	ScrollingFrame = BOX .. SCROLL,
	TextLabel = BOX .. TEXT,
	TextButton = BOX .. TEXT,
	ImageLabel = BOX .. IMAGE,
	ImageButton = BOX .. IMAGE,
	UIListLayout = "FillDirection HorizontalAlignment VerticalAlignment Padding SortOrder",
	UIFlexItem = "FlexMode",
	UIPadding = "PaddingLeft PaddingRight PaddingTop PaddingBottom",
	UICorner = "CornerRadius",
	UIStroke = "ApplyStrokeMode Color Thickness Transparency Enabled",
	UISizeConstraint = "MinSize MaxSize",
	UITextSizeConstraint = "MinTextSize MaxTextSize",
}
local REFUSED_VALUES = setOf("Enum.ScreenInsets.TopbarSafeInsets Enum.UIFlexMode.Custom")

--- Throws an error that names each class and property under `screenGui` that the picture cannot show.
return function(screenGui)
	local refused = {}
	for _, node in Node.subtree(Node.of(screenGui)) do
		local path = Node.fullName(node)
		if DRAWN[node.className] then
			local known = setOf(UNSEEN .. DRAWN[node.className])
			for name, value in node.values do
				-- Switching a feature off, as in `RichText = false`, needs no drawing.
				if value and (not known[name] or REFUSED_VALUES[tostring(value)]) then
					table.insert(refused, `{path}: cannot draw {name} = {value}`)
				end
			end
		elseif node.class.isA.GuiBase or node.class.isA.UIBase or node.className == "Folder" then
			table.insert(refused, `{path}: cannot draw a {node.className}`)
		end
	end
	if #refused > 0 then
		table.sort(refused)
		error(table.concat(refused, "\n"), 0)
	end
end

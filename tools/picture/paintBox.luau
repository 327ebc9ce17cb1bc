local Node = require("../../tests/place/tree/Node")

local ALIGNMENTS = { Left = 0, Top = 0, Center = 0.5, Right = 1, Bottom = 1 }
local ENTITIES = { ["&"] = "&amp;", ["<"] = "&lt;", [">"] = "&gt;" }
-- From the middle of a line down to where its letters stand, in ems.
local BASELINE = 0.36

local function escape(text)
	return (string.gsub(text, "[&<>]", ENTITIES))
end

local function ink(color, transparency)
	return `rgba({color.R * 255 // 1},{color.G * 255 // 1},{color.B * 255 // 1},{1 - transparency})`
end

local function rectangle(box, grow, style)
	local corner, size = box.gui:FindFirstChildOfClass("UICorner"), box.size
	local shorter = math.min(size.X, size.Y)
	local radius = corner and math.min(corner.CornerRadius.Scale * shorter + corner.CornerRadius.Offset, shorter / 2)
	return `<rect x="{box.corner.X - grow}" y="{box.corner.Y - grow}" width="{size.X + 2 * grow}" `
		.. `height="{size.Y + 2 * grow}" rx="{if radius then radius + grow else 0}" {style}/>`
end

-- Roblox draws strokes and borders outside the object.
local function outline(box, thickness, color)
	return rectangle(box, thickness / 2, `fill="none" stroke="{color}" stroke-width="{thickness}"`)
end

local function text(box, stroke)
	local gui, block, parts = box.gui, box.text, {}
	local edge = if stroke
		then ink(stroke.Color, stroke.Transparency)
		else ink(gui.TextStrokeColor3, gui.TextStrokeTransparency)
	local top = box.corner.Y + box.inset.Y + (box.room.Y - block.height) * ALIGNMENTS[gui.TextYAlignment.Name]
	for index, line in block.lines do
		local x = box.corner.X + box.inset.X + (box.room.X - line.width) * ALIGNMENTS[gui.TextXAlignment.Name]
		local y = top + (index - 1) * block.pitch + block.size / 2 + block.em * BASELINE
		parts[index] = `<text x="{x}" y="{y}" font-size="{block.em}" font-weight="{block.weight}" `
			.. `textLength="{line.width}" lengthAdjust="spacingAndGlyphs" fill="{ink(
				gui.TextColor3,
				gui.TextTransparency
			)}" `
			.. `stroke="{edge}" stroke-width="{2 * (if stroke then stroke.Thickness else 1)}">{escape(line.text)}</text>`
	end
	return table.concat(parts)
end

-- Images live on Roblox's servers. A dashed edge and the end of the file's name stand for one.
local function placeholder(box)
	local name = string.match(box.gui.Image, "(%u[%l%d]*)%.%a+$") or "?"
	local color, size = ink(box.gui.ImageColor3, box.gui.ImageTransparency), box.size
	local em = math.min(size.Y / 2, 1.4 * size.X / #name)
	return rectangle(box, -2, `fill="none" stroke="{color}" stroke-dasharray="2"`)
		.. `<text x="{box.corner.X + size.X / 2}" y="{box.corner.Y + size.Y / 2 + em * BASELINE}" font-size="{em}" `
		.. `text-anchor="middle" fill="{color}">{name}</text>`
end

local paintBox = {}

--- The SVG of one object, without its children.
function paintBox.body(box)
	local gui = box.gui
	local svg = rectangle(box, 0, `fill="{ink(gui.BackgroundColor3, gui.BackgroundTransparency)}"`)
	if gui.BorderSizePixel > 0 and not gui:FindFirstChildOfClass("UICorner") then
		svg ..= outline(box, gui.BorderSizePixel, ink(gui.BorderColor3, gui.BackgroundTransparency))
	end
	local textStroke
	for _, stroke in gui:GetChildren() do
		if stroke:IsA("UIStroke") and stroke.Enabled then
			if string.find(gui.ClassName, "Text") and stroke.ApplyStrokeMode.Name == "Contextual" then
				textStroke = stroke
			else
				svg ..= outline(box, stroke.Thickness, ink(stroke.Color, stroke.Transparency))
			end
		end
	end
	if string.find(gui.ClassName, "Image") and (Node.of(gui).values.Image or "") ~= "" then
		svg ..= placeholder(box)
	end
	return if box.text then svg .. text(box, textStroke) else svg
end

function paintBox.scrollBars(box)
	local gui, svg = box.gui, ""
	for along, across in { X = "Y", Y = "X" } do
		local share, thickness = box.window[along] / box.canvas[along], gui.ScrollBarThickness
		if share < 1 and string.find(gui.ScrollingDirection.Name, along) then
			local bar = { gui = gui, size = { [along] = box.window[along] * share, [across] = thickness } }
			bar.corner = {
				[along] = box.corner[along] + box.scrolled[along] * share,
				[across] = box.corner[across] + box.size[across] - thickness,
			}
			svg ..= rectangle(bar, 0, `fill="{ink(gui.ScrollBarImageColor3, gui.ScrollBarImageTransparency)}"`)
		end
	end
	return svg
end

--- Stands for the frame that Roblox draws around what a pad has selected.
function paintBox.selection(box)
	return outline(box, 3, "#7db7ff")
end

return paintBox

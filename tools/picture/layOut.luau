-- Roblox's documented layout rules. A pair is `{ X, Y }`. A box is a `gui` with its `size`, its `at` from its parent's
-- corner, the `inset` and `room` that its padding leaves, and the boxes of its visible `children`.
local fitText = require("./fitText")

local AXES = { "X", "Y" }
local ALIGNMENTS = { Left = 0, Top = 0, Center = 0.5, Right = 1, Bottom = 1 }
local SIDES = { X = { "PaddingLeft", "PaddingRight" }, Y = { "PaddingTop", "PaddingBottom" } }

local layOut

local function pixels(udim, whole)
	return udim.Scale * whole + udim.Offset
end

local function covers(axes, axis)
	return string.find(axes.Name, axis) ~= nil
end

local function visibleChildren(gui, list)
	local children, added = {}, {}
	for index, child in gui:GetChildren() do
		if child:IsA("GuiObject") and child.Visible then
			table.insert(children, child)
			added[child] = index
		end
	end
	if list then
		local key = if list.SortOrder.Name == "Name" then "Name" else "LayoutOrder"
		table.sort(children, function(a, b)
			return if a[key] == b[key] then added[a] < added[b] else a[key] < b[key]
		end)
	end
	return children
end

--- Shares `spare` pixels, which may be negative, among the boxes that flex. Returns how many they took.
local function flex(boxes, along, spare, room)
	local flexible, taken = {}, 0
	for index, box in boxes do
		local item = box.gui:FindFirstChildOfClass("UIFlexItem")
		local mode = item and item.FlexMode.Name
		if mode == "Fill" or mode == (if spare > 0 then "Grow" else "Shrink") then
			table.insert(flexible, index)
		end
	end
	for _, index in flexible do
		local before = boxes[index].size[along]
		boxes[index] = layOut(boxes[index].gui, room, { [along] = before + spare / #flexible })
		taken += boxes[index].size[along] - before
	end
	return taken
end

local function stack(boxes, list, room)
	local along = if list.FillDirection.Name == "Horizontal" then "X" else "Y"
	local across = if along == "X" then "Y" else "X"
	local align = { X = ALIGNMENTS[list.HorizontalAlignment.Name], Y = ALIGNMENTS[list.VerticalAlignment.Name] }
	local gap = pixels(list.Padding, room[along])
	local extent = { [along] = gap * math.max(#boxes - 1, 0), [across] = 0 }
	for _, box in boxes do
		extent[along] += box.size[along]
	end
	extent[along] += flex(boxes, along, room[along] - extent[along], room)
	local cursor = (room[along] - extent[along]) * align[along]
	for _, box in boxes do
		box.at = { [along] = cursor, [across] = (room[across] - box.size[across]) * align[across] }
		cursor += box.size[along] + gap
		extent[across] = math.max(extent[across], box.size[across])
	end
	return extent
end

local function position(boxes, room)
	local extent = { X = 0, Y = 0 }
	for _, box in boxes do
		for _, axis in AXES do
			box.at[axis] = pixels(box.gui.Position[axis], room[axis]) - box.gui.AnchorPoint[axis] * box.size[axis]
			extent[axis] = math.max(extent[axis], math.max(box.at[axis], 0) + box.size[axis])
		end
	end
	return extent
end

--- Lays the box's text and children out in `area`, and returns the size that would hold them.
local function fill(box, area, textWidth)
	local gui, margin = box.gui, {}
	local padding, list = gui:FindFirstChildOfClass("UIPadding"), gui:FindFirstChildOfClass("UIListLayout")
	box.inset, box.room, box.children = {}, {}, {}
	for axis, sides in SIDES do
		box.inset[axis] = if padding then pixels(padding[sides[1]], area[axis]) else 0
		margin[axis] = box.inset[axis] + (if padding then pixels(padding[sides[2]], area[axis]) else 0)
		box.room[axis] = math.max(area[axis] - margin[axis], 0)
	end
	for index, child in visibleChildren(gui, list) do
		box.children[index] = layOut(child, box.room)
	end
	local extent = if list then stack(box.children, list, box.room) else position(box.children, box.room)
	box.listed = list and table.clone(extent)
	if (gui:IsA("TextLabel") or gui:IsA("TextButton")) and gui.Text ~= "" then
		box.text = fitText(gui, if textWidth then textWidth - margin.X else box.room.X, box.room.Y)
		extent = { X = math.max(extent.X, box.text.width), Y = math.max(extent.Y, box.text.height) }
	end
	for _, child in box.children do
		child.at = { X = child.at.X + box.inset.X, Y = child.at.Y + box.inset.Y }
	end
	return { X = extent.X + margin.X, Y = extent.Y + margin.Y }
end

local function scroll(box, barWidth)
	local gui = box.gui
	box.window, box.canvas, box.scrolled = { X = box.size.X - barWidth, Y = box.size.Y }, {}, {}
	for _, axis in AXES do
		box.canvas[axis] = math.max(box.window[axis], pixels(gui.CanvasSize[axis], box.window[axis]))
	end
	local needed = fill(box, box.canvas)
	for _, axis in AXES do
		if covers(gui.AutomaticCanvasSize, axis) then
			box.canvas[axis] = math.max(box.canvas[axis], needed[axis])
		end
		box.scrolled[axis] = math.clamp(gui.CanvasPosition[axis], 0, box.canvas[axis] - box.window[axis])
		for _, child in box.children do
			child.at[axis] -= box.scrolled[axis]
		end
	end
end

--- The box of `gui` in a parent with that much `room`. `fixed` overrides its size on either axis.
function layOut(gui, room, fixed)
	local box = { gui = gui, size = {}, at = { X = 0, Y = 0 } }
	local limits = gui:FindFirstChildOfClass("UISizeConstraint")
	local function limit(axis, length)
		return math.max(if limits then math.clamp(length, limits.MinSize[axis], limits.MaxSize[axis]) else length, 0)
	end
	fixed = fixed or {}
	for _, axis in AXES do
		box.size[axis] = limit(axis, fixed[axis] or pixels(gui.Size[axis], room[axis]))
	end
	-- Width comes first, since it decides where text wraps. Size is the least that an automatic size can be.
	for _, axis in AXES do
		if not fixed[axis] and covers(gui.AutomaticSize, axis) then
			local widest = if axis == "X"
				then limit("X", if gui.ClassName:find("Text") and gui.TextWrapped then room.X else math.huge)
				else nil
			box.size[axis] = limit(axis, math.max(box.size[axis], fill(box, box.size, widest)[axis]))
		end
	end
	if gui:IsA("ScrollingFrame") then
		scroll(box, 0)
		local inset = gui.VerticalScrollBarInset.Name
		if inset == "Always" or (inset == "ScrollBar" and box.canvas.Y > box.window.Y) then
			scroll(box, gui.ScrollBarThickness)
		end
	else
		fill(box, box.size)
	end
	return box
end

return layOut

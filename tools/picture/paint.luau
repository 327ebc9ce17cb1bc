local paintBox = require("./paintBox")

local STYLE = "font-family:Inter,Arial,sans-serif;white-space:pre;paint-order:stroke;stroke-linejoin:round"
-- A bright sky over dark ground, to show whether a thing reads on both.
local SCENERY =
	[[<linearGradient id="world" x2="0" y2="1"><stop stop-color="#8ec5f2"/><stop offset=".55" stop-color="#eef5fa"/>
<stop offset=".55" stop-color="#7fa862"/><stop offset="1" stop-color="#2c4529"/></linearGradient>
<rect width="100%" height="100%" fill="url(#world)"/>]]

local function sortBy(list, rank)
	local sorted, places = table.clone(list), {}
	for index, item in list do
		places[item] = index
	end
	table.sort(sorted, function(a, b)
		return if rank(a) == rank(b) then places[a] < places[b] else rank(a) < rank(b)
	end)
	return sorted
end

local function zIndexOf(item)
	return item.gui.ZIndex
end

local function clipped(svg, box)
	local area = `{box.corner.X} {box.corner.Y} {box.size.X} {box.size.Y}`
	return `<svg x="{box.corner.X}" y="{box.corner.Y}" width="{box.size.X}" height="{box.size.Y}" viewBox="{area}">{svg}</svg>`
end

--- What lies under `parent`, back to front, as `{ gui, svg }`.
local function layersOf(parent, bySibling, selected)
	local layers = {}
	for _, box in if bySibling then sortBy(parent.children, zIndexOf) else parent.children do
		local gui = box.gui
		table.insert(
			layers,
			{ gui = gui, svg = paintBox.body(box) .. (if gui == selected then paintBox.selection(box) else "") }
		)
		for _, layer in layersOf(box, bySibling, selected) do
			layer.svg = if gui.ClipsDescendants or box.canvas then clipped(layer.svg, box) else layer.svg
			table.insert(layers, layer)
		end
		if box.canvas then
			table.insert(layers, { gui = gui, svg = paintBox.scrollBars(box) })
		end
	end
	return layers
end

local function landmark(x, y, size)
	return `<rect x="{x}" y="{y}" width="{size}" height="{size}" rx="{size / 2}" fill="#0003" stroke="#fff" stroke-dasharray="4"/>`
end

--- The SVG of laid-out ScreenGuis. Dashed discs mark Roblox's own buttons: those of the top bar, and `jumpButton`.
return function(boxes, screen, selected, jumpButton)
	local parts = { `<svg width="{screen.width}" height="{screen.height}" style="{STYLE}">`, SCENERY }
	if jumpButton and jumpButton.Visible and jumpButton.Parent.Parent.Enabled then
		local at = jumpButton.AbsolutePosition
		table.insert(parts, landmark(screen.side + at.X, screen.topBar + at.Y, jumpButton.AbsoluteSize.X))
	end
	local function displayOrderOf(box)
		return box.gui.DisplayOrder
	end
	for _, box in sortBy(boxes, displayOrderOf) do
		local bySibling = box.gui.ZIndexBehavior.Name == "Sibling"
		local layers = layersOf(box, bySibling, selected)
		for _, layer in if bySibling then layers else sortBy(layers, zIndexOf) do
			table.insert(parts, layer.svg)
		end
	end
	for _, x in { 16, 68 } do
		table.insert(parts, landmark(screen.side + x, screen.topBar - 46, 44))
	end
	return `{table.concat(parts, "\n")}</svg>`
end

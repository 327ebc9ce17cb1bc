local Node = require("../../tests/place/tree/Node")
local checkDrawable = require("./checkDrawable")
local layOut = require("./layOut")
local roblox = require("@lune/roblox")

local function tell(instance, name, pair)
	if instance and pair then
		Node.set(Node.of(instance), name, roblox.Vector2.new(pair.X, pair.Y))
	end
end

-- AbsolutePosition counts from under the top bar, and a box's `corner` from the corner of the glass.
local function settle(box, from, origin)
	box.corner = { X = from.X + box.at.X, Y = from.Y + box.at.Y }
	tell(box.gui, "AbsolutePosition", { X = box.corner.X - origin.X, Y = box.corner.Y - origin.Y })
	tell(box.gui, "AbsoluteSize", box.size)
	tell(box.gui, "AbsoluteWindowSize", box.window)
	tell(box.gui, "AbsoluteCanvasSize", box.canvas)
	tell(box.gui:FindFirstChildOfClass("UIListLayout"), "AbsoluteContentSize", box.listed)
	for _, child in box.children do
		settle(child, box.corner, origin)
	end
end

--- Lays a ScreenGui out on one of `screens`, tells its objects where they are as the engine would, and returns its box.
return function(gui, screen)
	checkDrawable(gui)
	local insets = gui.ScreenInsets.Name
	local top = if insets == "CoreUISafeInsets" and not Node.of(gui).values.IgnoreGuiInset then screen.topBar else 0
	local side, foot = screen.side, screen.foot
	if insets == "None" then
		side, foot = 0, 0
	end
	local size = { X = screen.width - 2 * side, Y = screen.height - top - foot }
	local box = layOut(gui, size, size)
	settle(box, { X = side, Y = top }, { X = screen.side, Y = screen.topBar })
	return box
end

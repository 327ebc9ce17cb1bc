-- A finger or a mouse button on a GuiObject. The place lays nothing out, so the test says what is under the pointer.
local Enum = require("../types/Enum")
local Node = require("../tree/Node")

local pointer = {}

local function isOnScreen(client, gui)
	local ancestor = gui
	while ancestor and (not ancestor:IsA("GuiObject") or ancestor.Visible) do
		if ancestor:IsA("LayerCollector") then
			return ancestor.Enabled and ancestor:IsDescendantOf(client.localPlayer.PlayerGui)
		end
		ancestor = ancestor.Parent
	end
	return false
end

--- Puts `input` on `gui`, in the state it already has.
function pointer.enter(client, input, gui)
	local node = Node.of(gui)
	if node == nil or node.realm ~= client or not gui:IsA("GuiObject") or not isOnScreen(client, gui) then
		error(`{gui} is not a GuiObject on {client.name}'s screen`, 3)
	end
	input.gui = node
	Node.fire(node, "InputBegan", input.instance)
	if input.values.UserInputState == Enum.UserInputState.Begin then
		input.pressedGui, input.onInterface = node, gui.Active
		Node.fire(node, "MouseButton1Down", input.values.Position.X, input.values.Position.Y)
	end
end

--- Takes `input` off its GuiObject: a click if it is ending where it began.
function pointer.leave(input)
	local node = input.gui
	if node == nil then
		return
	end
	input.gui = nil
	Node.fire(node, "InputEnded", input.instance)
	if input.values.UserInputState == Enum.UserInputState.End then
		Node.fire(node, "MouseButton1Up", input.values.Position.X, input.values.Position.Y)
		if input.pressedGui == node then
			Node.fire(node, "MouseButton1Click")
			Node.fire(node, "Activated", input.instance, 0)
		end
	end
end

return pointer

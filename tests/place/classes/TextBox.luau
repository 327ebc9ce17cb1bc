local Node = require("../tree/Node")
local delivery = require("../drivers/delivery")

local methods = {}

function methods.IsFocused(box)
	return box.realm.userInput.textBox == box
end

function methods.ReleaseFocus(box, submitted)
	if methods.IsFocused(box) then
		box.realm.userInput.textBox = nil
		Node.fire(box, "FocusLost", submitted == true)
		Node.fire(box.realm.userInput, "TextBoxFocusReleased", box.instance)
	end
end

function methods.CaptureFocus(box)
	local client = box.realm
	local service = client.userInput
	if service.textBox == box then
		return
	elseif service.textBox then
		methods.ReleaseFocus(service.textBox)
	end
	service.textBox = box
	Node.fire(box, "Focused")
	Node.fire(service, "TextBoxFocused", box.instance)
	if client.place.options.endsOnTextBox then
		delivery.endHeld(client, function(input)
			return input.UserInputType.Name == "Keyboard"
		end)
	end
end

return {
	side = "client",
	methods = methods,
	events = { "Focused", "FocusLost" },
	beforeMove = function(box, parent)
		if parent == nil and box.realm.side == "client" then
			methods.ReleaseFocus(box)
		end
	end,
}

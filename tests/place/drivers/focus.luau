-- What takes input away from a game: another window, a text box, the chat bar and the Roblox menu.
local Enum = require("../types/Enum")
local Node = require("../tree/Node")
local delivery = require("./delivery")

local focus = {}

local function sendFocus(client, state)
	delivery.send(client, delivery.newInput(client, Enum.UserInputType.Focus), state, false)
end

--- Until `focus`, the game hears nothing of keys and mouse buttons.
function focus:blur()
	self.userInput.blurred = true
	Node.fire(self.userInput, "WindowFocusReleased")
	sendFocus(self, Enum.UserInputState.End)
	if self.place.options.endsOnBlur then
		delivery.endHeld(self)
	end
end

function focus:focus()
	self.userInput.blurred = false
	Node.fire(self.userInput, "WindowFocused")
	sendFocus(self, Enum.UserInputState.Begin)
end

--- Focuses `box`, or a new TextBox, and returns it.
function focus:focusTextBox(box)
	box = box or self:create("TextBox", { Parent = self.localPlayer.PlayerGui })
	box:CaptureFocus()
	self:settle()
	return box
end

--- Keys arrive processed, but no event fires and GetFocusedTextBox stays nil.
function focus:focusChat()
	self.userInput.chatting = true
end

function focus:typeText(text)
	local box = self.userInput.textBox or error("no TextBox has focus", 2)
	box.instance.Text ..= text
	delivery.send(self, delivery.newInput(self, Enum.UserInputType.TextInput), Enum.UserInputState.Change, true)
end

--- Leaves the text box or the chat bar.
function focus:stopTyping()
	self.userInput.chatting = false
	if self.userInput.textBox then
		self.userInput.textBox.instance:ReleaseFocus()
	end
	self:settle()
end

function focus:openMenu()
	Node.set(self.guiService, "MenuIsOpen", true)
	Node.fire(self.guiService, "MenuOpened")
	self:settle()
	if self.place.options.endsOnMenu then
		delivery.endHeld(self)
	end
end

function focus:closeMenu()
	Node.set(self.guiService, "MenuIsOpen", false)
	Node.fire(self.guiService, "MenuClosed")
	self:settle()
end

return focus

-- What the place adds to each class that is not a service.
return {
	BindableEvent = require("@self/BindableEvent"),
	DataModel = require("@self/DataModel"),
	DataStore = require("@self/DataStore"),
	GuiBase2d = require("@self/GuiBase2d"),
	GuiButton = require("@self/GuiButton"),
	GuiObject = require("@self/GuiObject"),
	InputAction = require("@self/InputAction"),
	InputBinding = require("@self/InputBinding"),
	InputContext = require("@self/InputContext"),
	InputObject = require("@self/InputObject"),
	Instance = require("@self/Instance"),
	Player = require("@self/Player"),
	RemoteEvent = require("@self/RemoteEvent"),
	TextBox = require("@self/TextBox"),
	UnreliableRemoteEvent = require("@self/RemoteEvent"),
}

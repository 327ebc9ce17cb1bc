-- Every service that `game:GetService` can make. One with an empty definition only holds Instances.
return {
	ContextActionService = require("@self/ContextActionService"),
	DataStoreService = require("@self/DataStoreService"),
	GamepadService = require("@self/GamepadService"),
	GuiService = require("@self/GuiService"),
	HttpService = require("@self/HttpService"),
	Lighting = {},
	Players = require("@self/Players"),
	RunService = require("@self/RunService"),
	UserInputService = require("@self/UserInputService"),
	Workspace = require("@self/Workspace"),
}

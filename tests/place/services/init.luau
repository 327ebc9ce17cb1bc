-- Every service that `game:GetService` can make. One with an empty definition only holds Instances.
return {
	HttpService = require("@self/HttpService"),
	Lighting = {},
	Players = require("@self/Players"),
	RunService = require("@self/RunService"),
	Workspace = require("@self/Workspace"),
}

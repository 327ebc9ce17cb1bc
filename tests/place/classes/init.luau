-- What the place adds to each class that is not a service.
return {
	BindableEvent = require("@self/BindableEvent"),
	DataModel = require("@self/DataModel"),
	Instance = require("@self/Instance"),
	Player = require("@self/Player"),
	RemoteEvent = require("@self/RemoteEvent"),
	UnreliableRemoteEvent = require("@self/RemoteEvent"),
}

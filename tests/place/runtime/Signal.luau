-- RBXScriptSignal. `signal.event` is what scripts hold; the rest is the engine's side.
local owners = require("./owners")
local sealed = require("../types/sealed")

local Signal = {}
Signal.__index = Signal

local function disconnect(self, listener)
	listener.fields.Connected = false
	listener.callback = nil
	if listener.owner then
		listener.owner.connections[listener.fields] = nil
	end
	local index = table.find(self.listeners, listener)
	if index then
		-- Replaced, not changed, so that a firing under way keeps its list.
		self.listeners = table.clone(self.listeners)
		table.remove(self.listeners, index)
	end
end

local function connect(self, callback, once)
	if type(callback) ~= "function" then
		error("Attempt to connect failed: Passed value is not a function", 3)
	end
	local listener = { callback = callback, once = once, fields = { Connected = true }, owner = owners.current() }
	if listener.owner then
		listener.owner.connections[listener.fields] = true
	end
	function listener.fields.Disconnect()
		disconnect(self, listener)
	end
	self.listeners = table.clone(self.listeners)
	table.insert(self.listeners, if self.newestFirst then 1 else #self.listeners + 1, listener)
	if self.onConnect then
		self.onConnect()
	end
	return sealed("RBXScriptConnection", "Connection", listener.fields)
end

function Signal.new(realm, name)
	local options = realm.place.options
	local self = setmetatable({
		scheduler = realm.scheduler,
		deferred = options.signals == "deferred",
		newestFirst = options.newestListenerFirst,
		listeners = {},
	}, Signal)
	self.event = sealed("RBXScriptSignal", `Signal {name}`, {
		Connect = function(_, callback)
			return connect(self, callback, false)
		end,
		Once = function(_, callback)
			return connect(self, callback, true)
		end,
		Wait = function()
			local thread = coroutine.running()
			connect(self, function(...)
				if coroutine.status(thread) == "suspended" then
					self.scheduler:resume(thread, ...)
				end
			end, true)
			return coroutine.yield()
		end,
	})
	return self
end

local function deliver(self, listener, ...)
	local callback = listener.callback
	if callback then
		if listener.once then
			disconnect(self, listener)
		end
		self.scheduler:callAs(listener.owner, callback, ...)
	end
end

function Signal:fire(...)
	for _, listener in self.listeners do
		if self.deferred then
			self.scheduler:defer(deliver, self, listener, ...)
		else
			deliver(self, listener, ...)
		end
	end
end

--- Unlike `Disconnect`, this lets calls that are already deferred go ahead.
function Signal:destroy()
	for _, listener in self.listeners do
		listener.fields.Connected = false
	end
	self.listeners = {}
end

return Signal

-- A headless Roblox place: one server and its clients on a virtual clock. See tests/README.md.
local Client = require("@self/Client")
local Node = require("@self/tree/Node")
local Random = require("@self/types/Random")
local Realm = require("@self/Realm")
local classes = require("@self/tree/classes")
local hierarchy = require("@self/tree/hierarchy")
local options = require("@self/options")
local output = require("@self/output")
local packets = require("@self/wire/packets")
local populate = require("@self/tree/populate")
local roblox = require("@lune/roblox")
local spawning = require("@self/character/spawning")

for _, definitions in { require("@self/classes"), (require("@self/services")) } do
	for className, definition in definitions do
		classes.define(className, definition)
	end
end

local Place = { takeErrors = output.takeErrors, takeWarnings = output.takeWarnings }
Place.__index = Place

-- The Unix time at which every place opens.
local EPOCH = 1_750_000_000
local PATIENCE_SECONDS = 60
local CLOSING_SECONDS = 30

function Place.new(given)
	local chosen = options.read(given, options.DEFAULTS)
	assert(chosen.signals == "immediate" or chosen.signals == "deferred", 'signals is "immediate" or "deferred"')
	local self = setmetatable({
		options = chosen,
		random = Random.new(chosen.seed),
		epoch = EPOCH,
		now = 0,
		joins = 0,
		clients = {},
		taps = {},
		dataStores = chosen.dataStores or {},
		dataStoresDown = false,
		closeCallbacks = {},
		-- The uplinks of players who left, while `packetsAfterLeave` lets them drain.
		draining = {},
	}, Place)
	self.server = Realm.new(self, "server", "Server")
	self.server:load(populate(self.server, chosen))
	if chosen.start and not chosen.edit then
		self:start()
	end
	return self
end

function Place:start()
	self.server:startScripts()
end

function Place:join(name, given)
	self.joins += 1
	local chosen = options.read(given, {
		userId = self.joins,
		device = "KeyboardAndMouse",
		layout = "QWERTY",
		padBrand = "Xbox",
		screen = roblox.Vector2.new(844, 390),
		touchStick = "dynamic",
		shiftLock = false,
		latency = self.options.latency,
		jitter = self.options.jitter,
		loss = self.options.loss,
		reorder = self.options.reorder,
	})
	-- Replaced, not changed, since a listener may join or leave while a frame walks the list.
	self.clients = table.clone(self.clients)
	local client = Client.join(self, name or `Player{self.joins}`, chosen)
	client:startScripts()
	return client
end

function Place:leave(client)
	local index = table.find(self.clients, client) or error("that client is not in the place", 2)
	self.clients = table.clone(self.clients)
	table.remove(self.clients, index)
	client.left, client.scheduler.stopped = true, true
	client.scheduler:clear()
	if self.options.packetsAfterLeave then
		table.insert(self.draining, client.uplink)
	end

	local player = Node.of(client.player)
	player.client = nil
	spawning.remove(client)
	-- Not destroyed: by default Roblox leaves a departed Player's connections alone.
	hierarchy.move(player, nil)
	packets.forget(self.server, client.player)
	self.server:settle()
end

function Place:step(dt)
	dt = dt or self.options.frameTime
	local server = self.server
	server:settle()
	for _, client in self.clients do
		client:settle()
	end
	self.now += dt
	for _, client in self.clients do
		if client.kickReason and not client.left then
			self:leave(client)
		elseif not client.left then
			client.downlink:deliver(self.now, client.scheduler)
			client:runFrame(dt)
		end
	end
	for _, client in self.clients do
		if not client.left then
			client.uplink:deliver(self.now, server.scheduler)
		end
	end
	for index = #self.draining, 1, -1 do
		self.draining[index]:deliver(self.now, server.scheduler)
		if self.draining[index].queue[1] == nil then
			table.remove(self.draining, index)
		end
	end
	server:runFrame(dt)
end

--- Runs whole frames, then a shorter one if `seconds` leaves a remainder.
function Place:advance(seconds)
	local finish = self.now + seconds
	while finish - self.now > 1e-9 do
		self:step(math.min(self.options.frameTime, finish - self.now))
	end
end

function Place:waitUntil(condition, seconds)
	seconds = seconds or PATIENCE_SECONDS
	local deadline = self.now + seconds
	while not condition() do
		if self.now >= deadline then
			error(`still waiting after {seconds} virtual seconds`, 2)
		end
		self:step()
	end
end

function Place:onPacket(listener)
	self.taps = table.clone(self.taps)
	table.insert(self.taps, listener)
	return function()
		local index = table.find(self.taps, listener)
		if index then
			self.taps = table.clone(self.taps)
			table.remove(self.taps, index)
		end
	end
end

--- Removes each player in turn, with no frame between. What was fired at one by the end of PlayerRemoving arrives.
local function dismissPlayers(self)
	for _, client in self.clients do
		hierarchy.move(Node.of(client.player), nil)
		self.server:settle()
		client.downlink:deliver(math.huge, client.scheduler)
		self:leave(client)
	end
end

--- Shuts the server down. The `game:BindToClose` callbacks run side by side, and nothing runs after the last one ends.
function Place:close()
	local server, running = self.server, #self.closeCallbacks
	if self.options.leavesBeforeClose then
		dismissPlayers(self)
	end
	for _, callback in table.clone(self.closeCallbacks) do
		server.globals.task.spawn(function()
			local ok, problem = pcall(callback)
			running -= 1
			server.scheduler.stopped = running == 0
			if not ok then
				error(problem, 0)
			end
		end)
	end
	self:waitUntil(function()
		return running == 0
	end, CLOSING_SECONDS)
	dismissPlayers(self)
end

return Place

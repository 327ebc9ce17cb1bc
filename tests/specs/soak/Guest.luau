-- A well-behaved player: their client, and the record of all that passes between them and the server.
local Stream = require("./Stream")
local config = require("./config")

local Guest = {}
Guest.__index = Guest

-- More than a step of the quantized stick.
local STICK_TOLERANCE = 0.02

function Guest.join(soak)
	local random = soak.random
	local realm = soak.place:join(nil, {
		latency = random:number(0, 0.15),
		jitter = random:number(0, 0.05),
		loss = random:number(0.05, 0.3),
		reorder = random:number(0.1, 0.5),
	})
	local Keywire = realm:require("ReplicatedStorage.Keywire")
	local self = setmetatable({
		soak = soak,
		realm = realm,
		player = realm.player,
		client = Keywire.createNetwork(config).client,
		input = Keywire.createInput(config.input, { source = "manual" }),
		up = Stream.new(`the server, from {realm.name},`, soak),
		down = Stream.new(realm.name, soak),
		calls = 0,
		held = {},
		jumpsMade = 0,
		jumpsHeard = 0,
	}, Guest)
	soak:equip(self.client, realm)
	self.client:replicate(self.input)
	for _, message in { "Note", "Slow" } do
		self.client:on(message, function(data)
			self.down:hear(message, data)
		end)
	end
	self.client:on("Aim", function(serial)
		self.down:hearAim(serial)
	end)
	self.client:setCallback("Double", function(serial)
		return soak:answer(realm, serial)
	end)
	soak:count("joins")
	return self
end

--- One random deed, of the client or of the server towards it.
function Guest:act()
	local soak, client, server = self.soak, self.client, self.soak.server
	local random = soak.random
	local deed = random:integer(1, 10)
	if deed <= 2 then
		local message, data = soak:compose()
		self.up:expect(message, data)
		client:emit(message, data)
	elseif deed == 3 then
		local message, data = soak:compose()
		self.down:expect(message, data)
		server:emit(self.player, message, data)
	elseif deed <= 5 then
		local serial = soak:nextSerial()
		self.up:expectAim(serial)
		client:emit("Aim", serial)
		self.down:expectAim(serial)
		server:emit(self.player, "Aim", serial)
	elseif deed == 6 then
		soak:ask(self.realm, self, function(serial)
			return client:invoke("Double", serial)
		end)
	elseif deed == 7 then
		soak:ask(soak.place.server, soak, function(serial)
			return server:invoke(self.player, "Double", serial)
		end)
	elseif deed == 8 then
		local isDown = self.input:isPressed("Jump")
		self.jumpsMade += if isDown then 0 else 1
		self.input:feed({ kind = if isDown then "up" else "down", input = "Space" })
	else
		local reach = if random:chance(0.2) then 0 else 0.7
		local x, y = random:number(-reach, reach), random:number(-reach, reach)
		self.input:feed({ kind = "move", input = "Thumbstick1", x = x, y = y })
	end
end

function Guest:hearAction(event)
	if (event.phase == "Started") == (self.held[event.action] == true) then
		self.soak:fault(`{self.realm.name}: {event.action} {event.phase} is out of turn`)
	end
	self.held[event.action] = if event.phase == "Ended" then nil else true
	self.jumpsHeard += if event.action == "Jump" and event.phase == "Started" then 1 else 0
	self.soak:count(if event.cancelled then "actions cancelled" else `actions {event.phase}`)
end

--- Once the traffic has stopped, both ends must agree on everything.
function Guest:audit()
	local server, input = self.soak.server, self.input
	local stickError = (server:getValue(self.player, "Move") - input:getValue("Move")).Magnitude
	for claim, holds in
		{
			["every message arrived"] = self.up.arrived == #self.up.sent and self.down.arrived == #self.down.sent,
			["every invoke returned"] = self.calls == 0,
			["every jump was heard"] = self.jumpsHeard == self.jumpsMade,
			["the button settled"] = server:getValue(self.player, "Jump") == input:isPressed("Jump"),
			["the stick settled"] = stickError <= STICK_TOLERANCE,
		}
	do
		if not holds then
			self.soak:fault(`{self.realm.name}: it is not so that {claim}`)
		end
	end
	self.soak:count("audits")
end

function Guest:leave()
	self.up:close()
	self.down:close()
	self.soak.place:leave(self.realm)
	if next(self.held) then
		self.soak:fault(`{self.realm.name} left, and still holds {next(self.held)}`)
	end
end

return Guest

-- A server in the headless place, the crowds that pass through it, and the tally of what happened.
local Guest = require("./Guest")
local config = require("./config")
local joinVandal = require("./joinVandal")
local support = require("../../support")

local Soak = {}
Soak.__index = Soak

local FRAME_SECONDS = 1 / 30
local MOST_FAULTS = 10
-- Longer than a request's timeout, and than the latest reply.
local QUIET_SECONDS = 3
-- A request's serial, modulo this, decides how it is answered.
local FATES = 16
local THROWS, TOO_LATE = 0, 1

function Soak.new(seed)
	local place =
		support.Place.new({ seed = seed, frameTime = FRAME_SECONDS, signals = "deferred", packetsAfterLeave = true })
	local self = setmetatable({
		place = place,
		random = support.random(seed),
		server = place.server:require("ReplicatedStorage.Keywire").createNetwork(config).server,
		guests = {},
		guestOf = {},
		departed = setmetatable({}, { __mode = "k" }),
		serial = 0,
		calls = 0,
		tally = {},
		faults = {},
	}, Soak)
	self:equip(self.server, place.server)
	self:listen()
	place:onPacket(function(packet)
		if packet.dropped then
			self:count(`packets dropped by {packet.dropped}`)
		end
	end)
	return self
end

function Soak:count(what)
	self.tally[what] = (self.tally[what] or 0) + 1
end

function Soak:fault(text)
	if #self.faults < MOST_FAULTS then
		table.insert(self.faults, string.format("%.2fs: %s", self.place.now, text))
	end
end

function Soak:nextSerial()
	self.serial += 1
	return self.serial
end

--- The name and data of a reliable message that is like no other.
function Soak:compose()
	local serial = self:nextSerial()
	local text = string.rep(`{serial} `, self.random:pick({ 0, 1, 3, 60 }))
	return if self.random:chance(0.1) then "Slow" else "Note", { serial = serial, text = text }
end

--- Gives one side its yielding middleware, and holds it to the only errors that `answer` provokes.
function Soak:equip(side, realm)
	for _, stage in { "send", "receive" } do
		side:use({
			stage = stage,
			messages = { "Slow" },
			handler = function()
				self:count("delays in middleware")
				realm.globals.task.wait(self.random:number(0, 0.1))
			end,
		})
	end
	side:onError(function(problem)
		if problem.player and problem.player.Name == "Vandal" then
			self:count(`vandal {problem.code}`)
		elseif problem.code ~= "callback" and problem.code ~= "unmatched" then
			self:fault(`{realm.name} reported {problem.code}: {problem.detail}`)
		end
	end)
end

function Soak:listen()
	local function forGuests(listener)
		return function(player, data)
			if self.guestOf[player] then
				listener(self.guestOf[player], data)
			elseif player.Name ~= "Vandal" then
				self:fault(`the server heard from {player.Name}, who has left`)
			end
		end
	end
	for _, message in { "Note", "Slow" } do
		self.server:on(
			message,
			forGuests(function(guest, data)
				guest.up:hear(message, data)
			end)
		)
	end
	self.server:on(
		"Aim",
		forGuests(function(guest, serial)
			guest.up:hearAim(serial)
		end)
	)
	for action in config.input.actions do
		self.server:onAction(action, forGuests(Guest.hearAction))
	end
	self.server:setCallback("Double", function(_, serial)
		return self:answer(self.place.server, serial)
	end)
end

--- Half of the answers are slow, so replies come in another order than their requests.
function Soak:answer(realm, serial)
	local fate = serial % FATES
	if fate == THROWS then
		error("this callback fails on purpose")
	elseif fate == TOO_LATE then
		realm.globals.task.wait(config.messages.Double.timeout + 0.2)
	elseif fate % 2 == 0 then
		realm.globals.task.wait(self.random:number(0, 0.3))
	end
	return serial * 2
end

--- Runs `invoke(serial)` on a thread of `realm`, counted in `caller.calls` until it returns.
function Soak:ask(realm, caller, invoke)
	local serial = self:nextSerial()
	local due = ({ [THROWS] = "failed", [TOO_LATE] = "timeout" })[serial % FATES] or serial * 2
	caller.calls += 1
	realm.globals.task.spawn(function()
		local result = invoke(serial)
		caller.calls -= 1
		local outcome = if result.ok then result.value else result.code
		if outcome ~= due and not (outcome == "left" and caller == self) then
			self:fault(`{realm.name}'s request {serial} gave {outcome}, not {due}`)
		end
		self:count(`requests {result.code or "answered"}`)
	end)
end

function Soak:admit()
	local guest = Guest.join(self)
	table.insert(self.guests, guest)
	self.guestOf[guest.player] = guest
end

function Soak:dismiss(index)
	local guest = table.remove(self.guests, index)
	guest:leave()
	self.guestOf[guest.player] = nil
	self.departed[guest.player] = true
end

function Soak:broadcast()
	local message, data = self:compose()
	local except = if self.random:chance(0.5) then self.random:pick(self.guests) else nil
	for _, guest in self.guests do
		if guest ~= except then
			guest.down:expect(message, data)
		end
	end
	if except then
		self.server:emitExcept(except.player, message, data)
	else
		self.server:emitAll(message, data)
	end
end

--- Fills the place, plays for `seconds` while players come and go, lets the traffic settle, and empties the place.
function Soak:play(players, seconds)
	local place, random = self.place, self.random
	local vandal = joinVandal(place, random)
	for _ = 1, seconds / FRAME_SECONDS do
		if #self.guests == players and random:chance(0.25) then
			self:dismiss(random:integer(1, players))
			self:count("leaves in mid-play")
		end
		for _ = 1, math.min(players - #self.guests, 10) do
			self:admit()
		end
		for _, guest in self.guests do
			if random:chance(0.6) then
				guest:act()
			end
		end
		if random:chance(0.3) then
			self:broadcast()
		end
		vandal.act()
		place:step()
	end
	for _ = 1, QUIET_SECONDS * 10 do
		place:step(0.1)
	end
	if self.calls > 0 then
		self:fault(`{self.calls} of the server's requests never returned`)
	end
	for index = #self.guests, 1, -1 do
		self.guests[index]:audit()
		self:dismiss(index)
	end
	vandal.leave()
	self.departed[vandal.player] = true
	place:advance(QUIET_SECONDS)
end

return Soak

-- One direction of one player's link: what was sent on it, and the check that what arrives is that.
local Stream = {}
Stream.__index = Stream

-- Longer than the worst latency and every delay of middleware together.
local SLOWEST_SECONDS = 1

function Stream.new(name, soak)
	return setmetatable({ name = name, soak = soak, sent = {}, arrived = 0, aims = {}, newestAim = 0 }, Stream)
end

function Stream:expect(message, data)
	table.insert(self.sent, { message = message, data = data, time = self.soak.place.now })
end

function Stream:hear(message, data)
	self.arrived += 1
	local due = self.sent[self.arrived]
	if not (due and due.message == message and due.data.serial == data.serial and due.data.text == data.text) then
		self.soak:fault(`{self.name} heard {message} {data.serial}, not {due and due.data.serial}`)
	end
	self.soak:count("reliable messages")
end

function Stream:expectAim(serial)
	self.aims[serial] = true
end

function Stream:hearAim(serial)
	if not self.aims[serial] then
		self.soak:fault(`{self.name} heard Aim {serial} twice, or one never sent`)
	end
	self.aims[serial] = nil
	self.soak:count(if serial < self.newestAim then "overtaken messages" else "unreliable messages")
	self.newestAim = math.max(self.newestAim, serial)
end

--- The player leaves. Only what was still on its way may be missing.
function Stream:close()
	local missing = self.sent[self.arrived + 1]
	if missing and self.soak.place.now - missing.time > SLOWEST_SECONDS then
		self.soak:fault(`{self.name} never heard {missing.message} {missing.data.serial}`)
	end
end

return Stream

-- Watches a headless place, and keeps a row for each raw input, packet and printed line.
local Place = require("../../tests/place")

export type Row = { time: number, who: string, kind: string, text: string }
export type Client = typeof(Place.new():join())

local Recorder = {}
Recorder.__index = Recorder

local MOST_BYTES_SHOWN = 14
local FINGER_VERBS = { Begin = "down at", Change = "to", End = "up at" }

local function describeBytes(bytes: buffer): string
	local length, pairsOfDigits = buffer.len(bytes), {}
	for offset = 0, math.min(length, MOST_BYTES_SHOWN) - 1 do
		table.insert(pairsOfDigits, string.format("%02x", buffer.readu8(bytes, offset)))
	end
	local rest = if length > MOST_BYTES_SHOWN then " ..." else ""
	return `{length} {if length == 1 then "byte" else "bytes"}: {table.concat(pairsOfDigits, " ")}{rest}`
end

local function describeInput(input: InputObject): string
	local source, key = input.UserInputType.Name, input.KeyCode.Name
	if string.find(key, "^Thumbstick") then
		return string.format("%s to (%.2f, %.2f)", key, input.Position.X, input.Position.Y)
	end
	if source == "Touch" then
		local verb = FINGER_VERBS[input.UserInputState.Name]
		return string.format("finger %s (%d, %d)", verb, input.Position.X, input.Position.Y)
	end
	local name = if string.find(source, "^Mouse") then source else key
	return `{name} {if input.UserInputState.Name == "Begin" then "down" else "up"}`
end

--- Opens a place file or Rojo project. `signals` is "immediate" or "deferred".
function Recorder.open(project: string, signals: string)
	local self = setmetatable({ rows = {} :: { Row } }, Recorder)
	self.place = Place.new({
		project = project,
		signals = signals,
		start = false,
		latency = 0.04,
		-- So that the recorder hears a key before the game does, and the cause is listed above its effect.
		newestListenerFirst = true,
		onOutput = function(kind: string, text: string, who: string)
			local tag, rest = string.match(text, "^%[(%l+)%] (.*)")
			self:add(who, if kind == "print" and tag then tag else kind, rest or text)
		end,
	})
	self.place:onPacket(function(packet)
		local from, to = packet.client.name, self.place.server.name
		if packet.from == "server" then
			from, to = to, from
		else
			self.lastFromClient = { remote = packet.remote, bytes = packet.args[1] }
		end
		self:add(from, "wire", `to {to}, {describeBytes(packet.args[1])}`)
	end)
	self.place:start()
	return self
end

function Recorder:add(who: string, kind: string, text: string)
	table.insert(self.rows, { time = self.place.now, who = who, kind = kind, text = text })
end

function Recorder:join(name: string, device: string): Client
	local client = self.place:join(name, { device = device })
	local service = client:service("UserInputService")
	for _, signal in { service.InputBegan, service.InputChanged, service.InputEnded } do
		signal:Connect(function(input: InputObject)
			if input == self.alreadyTold then
				self.alreadyTold = nil
			else
				self:add(name, "input", describeInput(input))
			end
		end)
	end
	return client
end

--- A button hears a finger before UserInputService does, so its next touch is recorded there, above its effect.
function Recorder:expectTouch(client: Client, button: GuiButton)
	button.InputBegan:Once(function(input: InputObject)
		self.alreadyTold = input
		self:add(client.name, "input", `{describeInput(input)}, on {button.Name}`)
	end)
end

--- The rows since the last call.
function Recorder:take(): { Row }
	local rows = self.rows
	self.rows = {}
	return rows
end

return Recorder

-- One player who replays packets at a loopback's server, with no regard for its window.
local support = require("../../tests/support")

export type Packet = { bytes: buffer, blobs: { any }? }

export type Plan = {
	name: string,
	messages: { [string]: any },
	limits: { [string]: number }?,
	--- Sent in turn, over and over.
	packets: { Packet },
	--- Connects the server's listeners, callbacks and middleware. Each calls `reached` when a message gets to it.
	serve: ((server: any, reached: () -> ()) -> ())?,
	--- What shows that the attack did its work: "reached", "waiting", or the code of an error.
	shows: string,
}

local PLAYER = "Mallory"

local Attack = {}
Attack.__index = Attack

--- The first packet of an honest client that sends each of `values`, by `emit` or as a request.
function Attack.capture(messages: { [string]: any }, name: string, values: { any }, limits: any): Packet
	local wire = support.Keywire.createLoopback({ messages = messages, limits = limits })
	local client, packet = wire:join(PLAYER), nil
	wire.server:onError(function() end)
	client:onError(function() end)
	wire:onPacket(function(sent)
		packet = { bytes = sent.buffer, blobs = sent.blobs }
		wire:leave(PLAYER)
	end)
	for _, value in values do
		if messages[name].reply then
			support.task.spawn(client.invoke, client, name, value)
		else
			client:emit(name, value)
		end
	end
	wire:step()
	wire:destroy()
	return assert(packet, "the client sent nothing")
end

--- A packet of the largest `valueOf(count)` that a client may send, or nothing if none fits.
--- The count is within a factor of 2, and each of `halvings` halves that gap.
function Attack.captureLargest(
	messages: { [string]: any },
	name: string,
	valueOf: (count: number) -> any,
	halvings: number,
	limits: any
): Packet?
	local largest, count = nil, 0
	local function growsBy(factor: number): boolean
		local more = math.floor(count * factor) + 1
		local ok, packet = pcall(Attack.capture, messages, name, { valueOf(more) }, limits)
		assert(ok or string.find(packet, "over the limit", 1, true), packet)
		if ok then
			largest, count = packet, more
		end
		return ok
	end
	local isGrowing = true
	while isGrowing do
		isGrowing = growsBy(4)
	end
	for halving = 0, halvings do
		growsBy(2 ^ (1 / 2 ^ halving))
	end
	return largest
end

function Attack.new(plan: Plan)
	local wire = support.Keywire.createLoopback({ messages = plan.messages, limits = plan.limits })
	local self = setmetatable({ plan = plan, wire = wire, seen = {}, sent = 0 }, Attack)
	local function count(what: string)
		self.seen[what] = (self.seen[what] or 0) + 1
	end
	-- Only the server's time is of interest, so nobody reads its answers.
	wire:join(PLAYER):destroy()
	wire.server:onError(function(problem)
		count(problem.code)
	end)
	if plan.serve then
		plan.serve(wire.server, function()
			count("reached")
		end)
	end
	return self
end

--- Sends the next packet, or what `prepare` makes of it. Returns whether the server had room; if not, it stays next.
function Attack:send(prepare: ((Packet) -> Packet)?): boolean
	local packets, refused = self.plan.packets, self.seen.flood
	local packet = packets[self.sent % #packets + 1]
	packet = if prepare then prepare(packet) else packet
	self.wire:inject(PLAYER, packet.bytes, packet.blobs)
	local isTaken = self.seen.flood == refused
	self.sent += if isTaken then 1 else 0
	return isTaken
end

function Attack:finish()
	local plan = self.plan
	self.seen.waiting = self.wire.server:getStats().waitingMessages
	assert((self.seen[plan.shows] or 0) > 0, `{plan.name}: there is no sign of "{plan.shows}"`)
	self.wire:destroy()
end

return Attack

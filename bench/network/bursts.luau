-- Many messages of one name, as workloads for a race. A sample is one frame, on a loopback or its hand-written rival.
local Inbox = require("./Inbox")
local messages = require("./messages")

export type Plan = {
	name: string,
	--- Messages a frame, from each sender.
	count: number,
	players: number?,
}

-- A frame is a second long on the loopback's clock, so the default limits are enforced and never reached.
local FRAME_SECONDS = 1
-- Frames of other values that take turns, so that nothing gains from remembering the last.
local FRAMES = 4

local bursts = {}

--- For each frame, what the senders send, one after another.
local function planFrames(plan: Plan, senders: number, namesPlayer: boolean): { { Inbox.Arrival } }
	local frames = {}
	for frame = 1, FRAMES do
		frames[frame] = {}
		for index = 1, plan.count * senders do
			frames[frame][index] = {
				value = messages[plan.name].make(frame * 1009 + index),
				player = if namesPlayer then math.ceil(index / plan.count) else nil,
			}
		end
	end
	return frames
end

--- Times every client's `emit`, up to the server's last listener.
function bursts.toServer(wire: any, plan: Plan): any
	local name, clients, inbox = plan.name, {}, Inbox.new()
	for player = 1, plan.players or 1 do
		clients[player] = wire:join(player)
	end
	wire.server:on(name, inbox.onServer)
	local frames, turn = planFrames(plan, #clients, true), 1
	return {
		run = function()
			for _, message in frames[turn] do
				clients[message.player]:emit(name, message.value)
			end
			wire:step(FRAME_SECONDS)
		end,
		verify = function()
			inbox.expect(frames[turn])
			turn = turn % FRAMES + 1
		end,
	}
end

--- Times the server's `emitAll` and `flush`. The clients read once the clock has stopped.
function bursts.toAll(wire: any, plan: Plan): any
	local name, server, inboxes = plan.name, wire.server, {}
	for player = 1, plan.players or 1 do
		inboxes[player] = Inbox.new()
		wire:join(player):on(name, inboxes[player].onClient)
	end
	local frames, turn = planFrames(plan, 1, false), 1
	return {
		run = function()
			for _, message in frames[turn] do
				server:emitAll(name, message.value)
			end
			server:flush()
		end,
		verify = function()
			wire:step(FRAME_SECONDS)
			for _, inbox in inboxes do
				inbox.expect(frames[turn])
			end
			turn = turn % FRAMES + 1
		end,
	}
end

return bursts

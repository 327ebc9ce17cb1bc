-- A remote call's way from one realm to another.
local Node = require("../tree/Node")
local arguments = require("./arguments")
local output = require("../output")

local packets = {}

local UNRELIABLE_LIMIT = 1000
local MAX_REORDER_FRAMES = 3

local function fire(signal, call)
	if call.player then
		signal:fire(call.player, table.unpack(call, 1, call.n))
	else
		signal:fire(table.unpack(call, 1, call.n))
	end
end

--- Hands a remote's held calls to its new listener.
function packets.releaseHeld(remote, signal)
	local held = remote.realm.heldCalls[remote]
	while held and held[1] and signal.listeners[1] do
		fire(signal, table.remove(held, 1))
	end
	if held and held[1] == nil then
		remote.realm.heldCalls[remote] = nil
	end
end

--- Drops the calls that the server holds from a player.
function packets.forget(server, player)
	for _, held in server.heldCalls do
		for index = #held, 1, -1 do
			if held[index].player == player then
				table.remove(held, index)
			end
		end
	end
end

local function arrive(receiver, sent, packed, player)
	local remote = arguments.counterpart(sent, receiver)
	if remote == nil or remote.destroyed then
		return
	end
	local call = arguments.receive(packed, receiver)
	call.player = player
	local signal = Node.signal(remote, if player then "OnServerEvent" else "OnClientEvent")
	local options = receiver.place.options
	if signal.listeners[1] then
		packets.releaseHeld(remote, signal)
		fire(signal, call)
	elseif (remote.className == "RemoteEvent" or options.queueUnreliable) and not (player and player.Parent == nil) then
		local held = receiver.heldCalls[remote] or {}
		receiver.heldCalls[remote] = held
		if #held < options.queueLimit then
			table.insert(held, call)
		else
			output.write(receiver, "warning", `Remote event invocation queue exhausted for {Node.fullName(remote)}`)
		end
	end
end

--- Seconds until the client may make this call. It can make one second's worth at once.
local function throttle(client, remote, unreliable)
	local place = client.place
	local freeAt = math.max(client.freeAt[remote.className] or -math.huge, place.now - 1)
		+ 1 / place.options.callsPerSecond
	local wait = if freeAt > place.now + 1e-9 then freeAt - place.now else 0
	if wait == 0 or not unreliable then
		client.freeAt[remote.className] = freeAt
	end
	return wait
end

--- Sends over `client`'s link. `from` is "client" or "server".
function packets.send(client, from, remote, packed)
	if client.left then
		return
	end
	local place, link = client.place, client.link
	local unreliable = remote.className == "UnreliableRemoteEvent"
	local size = arguments.sizeOf(packed) + place.options.packetOverhead
	local wait = if from == "client" then throttle(client, remote, unreliable) else 0

	local dropped
	if unreliable and size > UNRELIABLE_LIMIT then
		dropped = "size"
		output.write(remote.realm, "warning", `{Node.fullName(remote)} dropped {size} bytes, over {UNRELIABLE_LIMIT}`)
	elseif unreliable and wait > 0 then
		dropped = "rate"
	elseif unreliable and place.random:chance(link.loss) then
		dropped = "loss"
	end
	for _, tap in place.taps do
		tap({
			client = client,
			from = from,
			remote = remote.instance,
			unreliable = unreliable,
			args = packed,
			size = size,
			time = place.now,
			dropped = dropped,
		})
	end
	if dropped then
		return
	end

	local channel, receiver, player = client.downlink, client, nil
	if from == "client" then
		channel, receiver, player = client.uplink, place.server, client.player
	end
	local function job()
		arrive(receiver, remote, packed, player)
	end
	local due = place.now + wait + link.latency + place.random:number() * link.jitter
	if not unreliable then
		channel:pushOrdered(due, job)
	elseif place.random:chance(link.reorder) then
		channel:push(due + place.random:number(1, MAX_REORDER_FRAMES) * place.options.frameTime, job)
	else
		channel:push(due, job)
	end
end

return packets

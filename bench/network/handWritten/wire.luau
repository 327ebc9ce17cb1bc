--!native
--!optimize 2
-- The least that a game would write for itself, in the shape of a loopback: a batch for each peer and lane, and a
-- dispatch loop. It has no limits and no statistics, and calls one listener for each name with no protection.
local coders, configs = ...

-- More than any frame of the suite needs, so a batch never grows.
local BATCH_BYTES = 16384

local routes, routeByCode = {}, {}
local function addRoute(name: string, lane: number): any
	local route = { name = name, code = #routeByCode + 1, lane = lane, write = coders[name].write }
	route.read = coders[name].read
	routes[name], routeByCode[route.code] = route, route
	return route
end
for name, config in configs do
	local route = addRoute(name, if config.unreliable then 2 else 1)
	route.reply = config.reply and addRoute(`{name}Reply`, 1)
end

local function newBatch(): any
	return { bytes = buffer.create(BATCH_BYTES), length = 0, blobs = {} }
end

local function append(batch: any, route: any, value: any)
	local bytes, at = batch.bytes, batch.length
	buffer.writeu8(bytes, at, route.code)
	batch.length = route.write(bytes, at + 1, value, batch.blobs)
end

local function takePackets(lanes: { any }, flights: { any }, listeners: any, player: any)
	for _, batch in lanes do
		if batch.length > 0 then
			local bytes = buffer.create(batch.length)
			buffer.copy(bytes, 0, batch.bytes, 0, batch.length)
			table.insert(flights, { bytes = bytes, blobs = batch.blobs, listeners = listeners, player = player })
			batch.length, batch.blobs = 0, {}
		end
	end
end

local function dispatch(flight: any)
	local bytes, listeners, player = flight.bytes, flight.listeners, flight.player
	local at, length = 0, buffer.len(bytes)
	flight.blobsRead = 0
	while at < length do
		local route = routeByCode[buffer.readu8(bytes, at)]
		local value, after = route.read(bytes, at + 1, flight)
		at = after
		if player == nil then
			listeners[route](value)
		else
			listeners[route](player, value)
		end
	end
end

local function newClient(peer: any): any
	local client, lanes, callers = {}, peer.up, {}
	function client.on(_, name: string, listener: (any) -> ())
		peer.listeners[routes[name]] = listener
	end
	function client.emit(_, name: string, value: any)
		local route = routes[name]
		append(lanes[route.lane], route, value)
	end
	function client.invoke(_, name: string, value: any): any
		append(lanes[1], routes[name], value)
		table.insert(callers, (coroutine.running()))
		return { ok = true, value = coroutine.yield() }
	end
	-- Answers come in the order of their requests, so they need no ids.
	for _, route in routes do
		if route.reply then
			peer.listeners[route.reply] = function(answer)
				task.spawn(table.remove(callers, 1), answer)
			end
		end
	end
	return client
end

return function(): any
	local server, listeners, peers, peerOf, flights, shared = {}, {}, {}, {}, {}, newBatch()

	function server.on(_, name: string, listener: (any, any) -> ())
		listeners[routes[name]] = listener
	end
	function server.setCallback(_, name: string, callback: (any, any) -> any)
		local route = routes[name]
		listeners[route] = function(player, value)
			append(peerOf[player].down[1], route.reply, callback(player, value))
		end
	end
	function server.emit(_, player: any, name: string, value: any)
		local route = routes[name]
		append(peerOf[player].down[route.lane], route, value)
	end
	-- Encodes once, and copies the bytes into each player's batch.
	function server.emitExcept(_, player: any, name: string, value: any)
		local route = routes[name]
		shared.length = 0
		table.clear(shared.blobs)
		append(shared, route, value)
		local bytes, length, blobs, lane = shared.bytes, shared.length, shared.blobs, route.lane
		local blobCount, skipped = #blobs, peerOf[player]
		for _, peer in peers do
			if peer ~= skipped then
				local batch = peer.down[lane]
				buffer.copy(batch.bytes, batch.length, bytes, 0, length)
				batch.length += length
				for index = 1, blobCount do
					table.insert(batch.blobs, blobs[index])
				end
			end
		end
	end
	function server.emitAll(_, name: string, value: any)
		server:emitExcept(nil, name, value)
	end
	function server.flush()
		for _, peer in peers do
			takePackets(peer.down, flights, peer.listeners, nil)
		end
	end

	local wire = { server = server }
	function wire.join(_, player: any): any
		local peer = { player = player, listeners = {} }
		peer.up, peer.down = { newBatch(), newBatch() }, { newBatch(), newBatch() }
		peerOf[player] = peer
		table.insert(peers, peer)
		return newClient(peer)
	end
	function wire.step()
		for _, peer in peers do
			takePackets(peer.up, flights, listeners, peer.player)
		end
		server.flush()
		for _, flight in flights do
			dispatch(flight)
		end
		table.clear(flights)
	end
	return wire
end

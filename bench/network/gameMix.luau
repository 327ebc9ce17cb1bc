-- A game's traffic as a workload for a race. A sample is one frame of 100 shuffled messages, for the server and all of
-- its clients. The players take turns to send and to receive.
local Inbox = require("./Inbox")
local messages = require("./messages")

export type Cast = {
	players: { any },
	part: any,
	--- The `task.spawn` of the realm that the wire runs in.
	spawn: (...any) -> thread,
}

local MIX = {
	{ name = "Input", weight = 25, route = "server" },
	{ name = "Projectile", weight = 25, route = "others" },
	{ name = "Npcs", weight = 10, route = "all" },
	{ name = "Hit", weight = 10, route = "one" },
	{ name = "Attack", weight = 8, route = "server" },
	{ name = "Counter", weight = 8, route = "one" },
	{ name = "Dash", weight = 5, route = "server" },
	{ name = "Notice", weight = 4, route = "one" },
	{ name = "Patch", weight = 3, route = "one" },
	{ name = "Buy", weight = 2, route = "request" },
}
local FRAMES = 4
local STEP_SECONDS = 1 / 60

local function isInStock(item: string): boolean
	return string.byte(item, -1) % 2 == 0
end

--- Returns an inbox for each name that a side hears: the server's under 0, and each client's under its seat.
local function listen(server: any, clients: { any }): { [number]: { [string]: any } }
	local inboxes = {}
	for seat = 0, #clients do
		inboxes[seat] = {}
		for _, kind in MIX do
			local inbox = Inbox.new()
			inboxes[seat][kind.name] = inbox
			if seat == 0 and kind.route == "server" then
				server:on(kind.name, inbox.onServer)
			elseif seat == 0 and kind.route == "request" then
				server:setCallback(kind.name, function(player, item)
					inbox.onServer(player, item)
					return isInStock(item)
				end)
			elseif seat > 0 and messages[kind.name].config.from == "server" then
				clients[seat]:on(kind.name, inbox.onClient)
			end
		end
	end
	return inboxes
end

--- One frame's sends: the clients' by seat, as a wire delivers them, and the server's.
local function planSends(frame: number, cast: Cast): ({ any }, { any })
	local kinds, fromClients, fromServer = {}, {}, {}
	math.randomseed(frame)
	for _, kind in MIX do
		for _ = 1, kind.weight do
			table.insert(kinds, math.random(#kinds + 1), kind)
		end
	end
	for index, kind in kinds do
		local n = frame * 1009 + index
		local seat, message = n % #cast.players + 1, messages[kind.name]
		local player = cast.players[seat]
		-- A lone player would see no projectile.
		local route = if kind.route == "others" and #cast.players == 1 then "all" else kind.route
		local value = message.make(n, player, cast.part)
		local send = { name = kind.name, route = route, seat = seat, player = player, value = value, n = n }
		table.insert(if message.config.from == "client" then fromClients else fromServer, send)
	end
	table.sort(fromClients, function(a, b)
		return if a.seat == b.seat then a.n < b.n else a.seat < b.seat
	end)
	return fromClients, fromServer
end

local function planFrame(frame: number, cast: Cast, inboxes: any): any
	local fromClients, fromServer = planSends(frame, cast)
	local arrivals = {}
	for _, byName in inboxes do
		for _, inbox in byName do
			arrivals[inbox] = {}
		end
	end
	for _, send in fromClients do
		table.insert(arrivals[inboxes[0][send.name]], send)
		if send.route == "request" then
			table.insert(arrivals[inboxes[send.seat][send.name]], { value = isInStock(send.value) })
		end
	end
	for _, send in fromServer do
		for seat in cast.players do
			if send.route == "all" or (send.route == "one") == (seat == send.seat) then
				table.insert(arrivals[inboxes[seat][send.name]], { value = send.value })
			end
		end
	end
	return { fromClients = fromClients, fromServer = fromServer, arrivals = arrivals }
end

return function(wire: any, cast: Cast): any
	local server, clients, frames, turn = wire.server, {}, {}, 1
	for seat, player in cast.players do
		clients[seat] = wire:join(player)
	end
	local inboxes = listen(server, clients)
	for frame = 1, FRAMES do
		frames[frame] = planFrame(frame, cast, inboxes)
	end
	local function ask(send: any)
		inboxes[send.seat][send.name].onClient(clients[send.seat]:invoke(send.name, send.value).value)
	end

	return {
		-- A request is answered in a second step, so the clients send in the first and the server in the second.
		run = function()
			for _, send in frames[turn].fromClients do
				if send.route == "request" then
					cast.spawn(ask, send)
				else
					clients[send.seat]:emit(send.name, send.value)
				end
			end
			wire:step(STEP_SECONDS)
			for _, send in frames[turn].fromServer do
				if send.route == "one" then
					server:emit(send.player, send.name, send.value)
				elseif send.route == "others" then
					server:emitExcept(send.player, send.name, send.value)
				else
					server:emitAll(send.name, send.value)
				end
			end
			wire:step(STEP_SECONDS)
		end,
		verify = function()
			for inbox, arrivals in frames[turn].arrivals do
				inbox.expect(arrivals)
			end
			turn = turn % FRAMES + 1
		end,
	}
end

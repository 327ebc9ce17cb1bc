local remoteScene = require("./remoteScene")
local support = require("../../support")

local SEEDS, FRAMES, FRAME_TIME = 6, 120, 1 / 20
local DATA = { id = "u32", bytes = { type = "buffer", max = 250_000 } }
local MESSAGES = {
	Aim = { from = "both", data = "u8", unreliable = true },
	Ask = { from = "client", data = "u32", reply = "u32", timeout = 600 },
	Big = { from = "both", data = DATA },
	Late = { from = "both", data = DATA },
	Rated = { from = "both", data = DATA, rate = { perSecond = 5, burst = 10 } },
	Small = { from = "both", data = DATA },
}
-- The listeners of a group connect in one frame, so its messages keep their order across names.
local GROUPS = { { "Small", "Big", "Rated" }, { "Late" } }
local LIMITS = {
	{},
	{ messagesPerSecond = 200 },
	{ bytesPerSecond = 400_000, waitingMessages = 20, backlogBytes = 300_000 },
}
local EMPTY, LARGE = buffer.create(0), buffer.create(240_000)

--- One direction between the server and one player: what is still owed, and the losses that its sender heard of.
local function newStream(label)
	return { label = label, owed = {}, last = {}, told = {}, backlog = 0, excused = {}, unheard = {} }
end

local function arrive(stream, group, name, id)
	assert(stream.owed[id] == name, `{stream.label}: {name} {id} arrived twice, or was never sent`)
	assert(id > (stream.last[group] or 0), `{stream.label}: {name} {id} arrived after {stream.last[group]}`)
	stream.owed[id], stream.last[group] = nil, id
end

local function tell(stream, problem)
	local count = tonumber(string.match(problem.detail, "dropped (%d+)[, ]"))
	assert(problem.code ~= "flood", `{stream.label}: an honest client was a flood`)
	if problem.message then
		stream.told[problem.message] = (stream.told[problem.message] or 0) + count
	elseif string.find(problem.detail, "%d outgoing") then
		stream.backlog += count
	else
		-- At a restart a sender learns that packets or bytes were lost, which may be any that it still owes.
		assert(stream.hasRestarted, `{stream.label}: {problem.detail}`)
		for id in stream.owed do
			stream.excused[id] = true
		end
	end
end

--- Checks that what is missing is what the sender was told of, and returns how much that was.
local function settle(stream)
	local missing, excused, allMissing, unexplained, told = {}, {}, 0, 0, stream.backlog
	for id, name in stream.owed do
		missing[name] = (missing[name] or 0) + 1
		excused[name] = (excused[name] or 0) + (if stream.excused[id] then 1 else 0)
		allMissing += 1
	end
	for name in MESSAGES do
		local lost, named = missing[name] or 0, stream.told[name] or 0
		assert(named <= lost, `{stream.label}: {named} of {name} were reported, and {lost} are missing`)
		unexplained += math.max(0, lost - named - (excused[name] or 0) - (stream.unheard[name] or 0))
		told += named
	end
	assert(
		unexplained <= stream.backlog and told <= allMissing,
		`{stream.label}: {support.show(missing)} are missing, and its sender was told of {told}`
	)
	return told
end

local function play(seed, totals)
	local random = support.random(seed)
	local scene = remoteScene({ messages = MESSAGES, limits = LIMITS[seed % #LIMITS + 1] }, {
		seed = seed,
		frameTime = FRAME_TIME,
		signals = random:pick({ "immediate", "deferred" }),
		latency = random:number(0, 0.2),
		jitter = 0.1,
		loss = 0.1,
		reorder = 0.2,
	})
	local place, server = scene.place, scene.server
	local peers, byName, faults, jobs, calls, lastId = {}, {}, {}, {}, {}, 0

	local function later(seconds, job)
		table.insert(jobs, { at = place.now + seconds, run = job })
	end

	local function step()
		for _, job in table.clone(jobs) do
			if job.at <= place.now then
				table.remove(jobs, table.find(jobs, job))
				job.run()
			end
		end
		place:step()
		assert(faults[1] == nil, faults[1])
	end

	local function watch(side, streamOf)
		side:onError(function(problem)
			if problem.outgoing then
				local ok, fault = pcall(tell, streamOf(problem.player), problem)
				faults[#faults + 1] = if ok then nil else fault
			elseif problem.code == "flood" then
				-- Of unreliable packets: a client is told of any other.
				totals.floods += 1
			elseif not table.find({ "rate", "unheard", "unmatched" }, problem.code) then
				table.insert(faults, `{problem.code}: {problem.detail}`)
			end
		end)
	end

	local function listenLater(side, streamOf, isCurrent)
		side:on("Aim", function() end)
		for _, group in GROUPS do
			later(random:pick({ 0, 0, 1, 4 }), function()
				for _, name in if isCurrent() then group else {} do
					side:on(name, function(first, second)
						arrive(streamOf(first), group, name, (second or first).id)
						totals.arrived += 1
					end)
				end
			end)
		end
	end

	local function startClient(peer)
		local client = scene.create(peer.realm)
		peer.client = client
		watch(client, function()
			return peer.up
		end)
		listenLater(client, function()
			return peer.down
		end, function()
			return peer.client == client
		end)
	end

	local function send(streams, name, bytes, emit)
		lastId += 1
		for _, stream in streams do
			stream.owed[lastId] = name
		end
		emit(name, { id = lastId, bytes = bytes })
	end

	local function burst(streams, emit)
		local isLarge = random:chance(0.25)
		for _ = 1, if isLarge then random:integer(1, 7) else random:pick({ 1, 5, 150 }) do
			local name = if isLarge then "Big" else random:pick({ "Small", "Small", "Rated", "Late" })
			send(streams, name, if isLarge then LARGE else EMPTY, emit)
		end
	end

	local function join()
		local name = `P{#peers + 1}`
		local peer = { up = newStream(`from {name}`), down = newStream(`to {name}`), refused = {} }
		peer.realm = place:join(name)
		byName[name] = peer
		table.insert(peers, peer)
		later(random:pick({ 0, 2 }), function()
			startClient(peer)
		end)
	end

	local function restart(peer)
		peer.up.hasRestarted, peer.down.hasRestarted = true, true
		peer.client:destroy()
		peer.client = nil
		totals.restarts += 1
		later(random:pick({ 0, 1 }), function()
			startClient(peer)
		end)
	end

	watch(server, function(player)
		return byName[player.Name].down
	end)
	listenLater(server, function(player)
		return byName[player.Name].up
	end, function()
		return true
	end)
	server:setCallback("Ask", function(_, id)
		place.server.globals.task.wait(id % 3 / 2)
		return id
	end)
	-- A destroyed network cannot be told what became of its messages, so the server's own report has to do.
	server:onError(function(problem)
		if problem.message and not problem.outgoing then
			local refused = byName[problem.player.Name].refused
			refused[problem.message] = (refused[problem.message] or 0) + 1
		end
	end)

	join()
	for _ = 1, FRAMES do
		local peer = random:pick(peers)
		local client, link = peer.client, peer.realm.link
		if #peers < 3 and random:chance(0.03) then
			join()
		elseif not link.stalled and random:chance(0.03) then
			link.stalled = true
			later(random:number(0.2, 5), function()
				link.stalled = false
			end)
		elseif client and seed % 2 == 0 and random:chance(0.02) then
			restart(peer)
		elseif client and random:chance(0.3) then
			burst({ peer.up }, function(...)
				client:emit(...)
			end)
		elseif client and random:chance(0.1) then
			for _ = 1, 300 do
				client:emit("Aim", 1)
			end
			client:flush()
		elseif client and random:chance(0.1) then
			local id = #calls + 1
			calls[id] = { peer = peer, client = client }
			calls[id].job = peer.realm:spawn(function()
				return client:invoke("Ask", id)
			end)
		elseif random:chance(0.15) then
			burst({ peer.down }, function(...)
				server:emit(peer.realm.player, ...)
			end)
		elseif random:chance(0.15) then
			local streams = {}
			for index, each in peers do
				streams[index] = each.down
			end
			burst(streams, function(...)
				server:emitAll(...)
			end)
		end
		step()
	end

	local quiet, received = 0, nil
	while quiet < 3 / FRAME_TIME do
		step()
		local now = server:getStats().messagesReceived
		quiet, received = if jobs[1] or now ~= received then 0 else quiet + 1, now
	end

	for _, peer in peers do
		local up = peer.up
		for name, count in if up.hasRestarted then peer.refused else {} do
			up.unheard[name] = count - (up.told[name] or 0)
		end
		totals.told += settle(up) + settle(peer.down)
		support.expectSame(peer.client:getStats().pendingBytes, 0)
	end
	for id, call in calls do
		local result = call.job.value or error(`call {id} never returned`)
		assert(
			result.value == id or call.client ~= call.peer.client and result.code == "dropped",
			`call {id}: {support.show(result)}`
		)
	end
	local stats = server:getStats()
	support.expectSame({ stats.pendingBytes, stats.waitingMessages, stats.callsInFlight }, { 0, 0, 0 })
end

return function()
	it("between honest peers, each reliable message arrives once and in order, or its sender is told", function()
		local totals = { arrived = 0, told = 0, restarts = 0, floods = 0 }
		for seed = 1, SEEDS do
			local ok, problem = pcall(play, seed, totals)
			assert(ok, `seed {seed}: {problem}`)
		end
		for what, total in totals do
			assert(total > 0, `the seeds gave no case of "{what}"`)
		end
	end)
end

local remoteScene = require("./remoteScene")
local support = require("../../support")
local expectSame = support.expectSame

local SEEDS, FRAMES = 5, 30
local MESSAGES = {
	Any = { from = "server", data = { id = "u16", value = "unknown" } },
	Bytes = { from = "server", data = { id = "u16", value = { type = "string", max = 70_000 } } },
	Fixed = { from = "server", data = { id = "u16", value = "u8" } },
	Held = { from = "server", data = { id = "u16", value = "unknown" } },
	Part = { from = "server", data = { id = "u16", value = "Instance" } },
	Quick = { from = "server", data = { id = "u16", value = "string" }, unreliable = true },
	QuickPart = { from = "server", data = { id = "u16", value = "Instance" }, unreliable = true },
}
local NAMES = { "Any", "Bytes", "Fixed", "Fixed", "Held", "Part", "Quick", "QuickPart" }

--- A message as a short line, which two realms spell alike.
local function line(name, data)
	local value = data.value
	if type(value) == "table" then
		value = `{value.part.Name} {value.list[2]}`
	elseif type(value) == "string" then
		value = `{#value} {string.sub(value, 1, 1)}{string.sub(value, -1)}`
	end
	return `{name} {data.id} {value}`
end

local function play(seed)
	local random = support.random(seed)
	local scene = remoteScene({
		messages = MESSAGES,
		limits = { packetBytes = random:pick({ 1000, 20_000, 262_144 }), backlogBytes = 2 ^ 26 },
	}, { signals = random:pick({ "immediate", "deferred" }) })
	local place, server = scene.place, scene.server
	local Keywire = place.server:require("ReplicatedStorage.Keywire")
	local present, parts, problems, joins, lastId, dropped = {}, {}, {}, 0, 0, {}

	local function watch(side)
		side:onError(function(problem)
			if not (problem.code == "dropped" and problem.message == "Held") then
				table.insert(problems, `{problem.code}: {problem.detail}`)
			end
		end)
	end
	watch(server)
	for index = 1, 5 do
		parts[index] =
			place.server:create("Folder", { Name = `Part{index}`, Parent = place.server:service("Workspace") })
	end
	server:use({
		stage = "send",
		messages = { "Held" },
		handler = function(context)
			if context.data.id % 3 > 0 then
				context.wait(context.data.id % 4 / 60)
			end
			return if dropped[context.data.id] then Keywire.Drop else nil
		end,
	})

	local function load(peer)
		local client = scene.create(peer.realm)
		peer.loadedAt = place.now
		watch(client)
		for name, message in MESSAGES do
			client:on(name, function(data)
				table.insert(if message.unreliable then peer.heardQuick else peer.heard, line(name, data))
			end)
		end
	end

	local function join()
		joins += 1
		local peer = { realm = place:join(`P{joins}`), expected = {}, heard = {}, quick = {}, heardQuick = {} }
		table.insert(present, peer)
		if random:chance(0.6) then
			load(peer)
		end
	end

	--- An unreliable message is sure to arrive, over this perfect link, only once the handshake is over.
	local function check(peer, hasLeft)
		local label = peer.realm.name
		local expected = if hasLeft then table.move(peer.expected, 1, #peer.heard, 1, {}) else peer.expected
		expectSame(peer.heard, expected, label)
		for _, text in peer.heardQuick do
			assert(peer.quick[text] ~= nil, `{label} heard {text} twice, or was not sent it`)
			peer.quick[text] = nil
		end
		for text, isSure in peer.quick do
			assert(hasLeft or not isSure, `{label} never heard {text}`)
		end
	end

	local function valueOf(name)
		if name == "Any" or name == "Held" then
			return { part = random:pick(parts), list = { 0, lastId } }
		elseif name == "Bytes" or name == "Quick" then
			local length =
				random:pick(if name == "Quick" then { 0, 20, 500 } else { 0, 20, 200, 900, 5000, 17_000, 70_000 })
			return string.rep(string.char(97 + lastId % 26), length)
		end
		return if name == "Fixed" then lastId % 256 else random:pick(parts)
	end

	local function send()
		lastId += 1
		local name, way = random:pick(NAMES), random:pick({ "all", "all", "one", "list", "exceptOne", "exceptList" })
		local data, players, isNamed = { id = lastId, value = valueOf(name) }, {}, {}
		for _ = 1, if way == "all" then 0 elseif string.find(way, "ist") then random:integer(0, 4) else 1 do
			local peer = random:pick(present)
			table.insert(players, peer.realm.player)
			isNamed[peer] = true
		end
		dropped[lastId] = name == "Held" and random:chance(0.2)
		for _, peer in present do
			if dropped[lastId] or (way == "one" or way == "list") ~= (isNamed[peer] == true) then
				continue
			elseif MESSAGES[name].unreliable then
				peer.quick[line(name, data)] = place.now - (peer.loadedAt or math.huge) > 0.06
			else
				table.insert(peer.expected, line(name, data))
			end
		end
		if way == "all" then
			server:emitAll(name, data)
		else
			local emit = if string.find(way, "except") then server.emitExcept else server.emit
			emit(server, if string.find(way, "ist") then players else players[1], name, data)
		end
	end

	join()
	join()
	for _ = 1, FRAMES do
		for _ = 1, random:pick({ 0, 3, 20 }) do
			local index = random:integer(1, #present)
			if #present < 5 and random:chance(0.02) then
				join()
			elseif #present > 1 and random:chance(0.01) then
				local peer = table.remove(present, index)
				place:leave(peer.realm)
				check(peer, true)
			elseif present[index].loadedAt == nil and random:chance(0.05) then
				load(present[index])
			elseif random:chance(0.03) then
				server:flush()
			else
				send()
			end
		end
		place:step()
	end
	for _, peer in present do
		if peer.loadedAt == nil then
			load(peer)
		end
	end
	place:advance(0.3)
	expectSame({ problems, server:getStats().pendingBytes }, { {}, 0 })
	for _, peer in present do
		check(peer, false)
	end
end

return function()
	it("each player hears exactly what was sent to them, in order, however sends are mixed", function()
		for seed = 1, SEEDS do
			local ok, problem = pcall(play, seed)
			assert(ok, `seed {seed}: {problem}`)
		end
	end)
end

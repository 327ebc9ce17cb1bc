-- Feeds a server damaged copies of a client's real packets, while another player goes on playing.
local damageBytes = require("../damageBytes")
local damageValue = require("../damageValue")
local randomSchema = require("../../support/schemas")
local spell = require("../../support/spell")
local support = require("../../support")
local Keywire, expectSame = support.Keywire, support.expectSame

local STEP_SECONDS = 0.1
local STEER_RANGE = 3
local CONTROLS = {
	actions = {
		Jump = { type = "button", replicate = true },
		Move = { type = "axis2d", replicate = true },
		Steer = { type = "axis1d", replicate = { range = STEER_RANGE } },
	},
	contexts = {
		{
			name = "Gameplay",
			enabledByDefault = true,
			bindings = {
				Jump = { "Space" },
				Move = { "Thumbstick1" },
				Steer = { { key = "ButtonR2", scale = STEER_RANGE } },
			},
		},
	},
}
-- A Vector2 holds 32-bit floats.
local ROUNDING = 1e-6
local IS_IN_RANGE = {
	Jump = function(value)
		return type(value) == "boolean"
	end,
	Move = function(value)
		return value.Magnitude <= 1 + ROUNDING
	end,
	Steer = function(value)
		return math.abs(value) <= STEER_RANGE
	end,
}

local function messagesWith(schema)
	return {
		Any = { from = "client", data = schema },
		Ping = { from = "client", rate = { perSecond = 20, burst = 5 } },
		Give = { from = "client", data = { type = "array", of = "Instance", max = 8 } },
		Aim = { from = "client", data = { type = "string", max = 20 }, unreliable = true },
		Ask = { from = "both", data = { type = "u16", max = 1000 }, reply = { type = "u16", max = 1000 }, timeout = 1 },
		Pair = { from = "client", args = { "Instance?", "u8" }, unreliable = "latest" },
		Count = { from = "both", data = "u32" },
		Secret = { from = "server", data = "u8" },
	}
end

--- Listens to all that the server can hear, and checks it. A failed check comes back through `onError`.
local function watch(server, messages, seen)
	local function check(name, player, value)
		local problems = if seen.codecs[name] then seen.codecs[name]:validate(value) else { value }
		assert(#problems == 0, `a listener of {name} was given {spell(value)}`)
		seen.heard[player] += 1
	end
	for name, message in messages do
		seen.codecs[name] = message.data and Keywire.createCodec(message.data)
		if message.args then
			seen.codecs[name] = Keywire.createCodec({ type = "tuple", items = message.args })
			server:on(name, function(player, ...)
				check(name, player, { ... })
			end)
		elseif message.reply then
			server:setCallback(name, function(player, value)
				check(name, player, value)
				return value
			end)
		elseif message.from ~= "server" then
			server:on(name, function(player, value)
				check(name, player, value)
			end)
		end
	end
	for action, isInRange in IS_IN_RANGE do
		server:onAction(action, function(player, event)
			local held = seen.held[player]
			assert((event.phase == "Started") ~= (held[action] == true), `{action} {event.phase} is out of turn`)
			assert(isInRange(event.value), `{action} has the value {spell(event.value)}`)
			held[action] = if event.phase == "Ended" then nil else true
			seen.heard[player] += 1
		end)
	end
	server:onError(function(problem)
		assert(problem.code ~= "listener" and problem.code ~= "callback", problem.detail)
		assert(problem.player == "Mallory", `{problem.code} was reported of {problem.player}: {problem.detail}`)
		assert(not string.find(problem.detail, "Keywire[%w.]*:%d+:"), problem.detail)
		seen.refusals += 1
	end)
end

--- Returns a function that gives a real client's next packet. It plays on a loopback of its own.
local function recordPackets(config, random, make)
	local wire, packets = Keywire.createLoopback(config), {}
	local client, input = wire:join("Model"), Keywire.createInput(CONTROLS, { source = "manual" })
	client:replicate(input)
	client:setCallback("Ask", math.abs)
	wire.server:onError(function() end)
	wire:onPacket(function(packet)
		if packet.from == "client" then
			table.insert(packets, packet)
		end
	end)
	local part = support.Instance.new("Part")
	local deeds = {
		function()
			client:emit("Any", make())
		end,
		function()
			client:emit("Ping")
			client:emit("Give", table.create(random:integer(0, 5), part))
		end,
		function()
			client:emit("Pair", if random:chance(0.5) then part else nil, random:integer(0, 255))
			client:emit("Aim", string.rep("é", random:integer(0, 10)))
		end,
		function()
			support.task.spawn(client.invoke, client, "Ask", random:integer(0, 1000))
		end,
		function()
			support.task.spawn(wire.server.invoke, wire.server, "Model", "Ask", random:integer(0, 1000))
		end,
		function()
			input:feed({ kind = random:pick({ "down", "up" }), input = "Space" })
		end,
		function()
			local reach = random:pick({ 0, 0.7, 0.7 })
			input:feed({ kind = "move", input = "Thumbstick1", x = random:number(-reach, reach), y = reach })
			input:feed({ kind = "move", input = "ButtonR2", x = random:pick({ 0, 0.5, 1 }) })
		end,
	}
	return function()
		while #packets == 0 do
			for _ = 1, random:integer(1, 4) do
				random:pick(deeds)()
			end
			wire:step(STEP_SECONDS)
		end
		return table.remove(packets, 1)
	end
end

return function(random, case)
	local schema, make = randomSchema(random, { depth = random:integer(0, 2) })
	case.schema = schema
	local config = { input = CONTROLS, messages = messagesWith(schema) }
	local nextPacket = recordPackets(config, random, make)
	local wire = Keywire.createLoopback(config)
	local server = wire.server
	local seen = { codecs = {}, heard = { Ada = 0, Mallory = 0 }, held = { Ada = {}, Mallory = {} }, refusals = 0 }
	watch(server, config.messages, seen)

	local function admitMallory()
		local client = wire:join("Mallory")
		client:onError(function() end)
	end
	admitMallory()
	local ada, input = wire:join("Ada"), Keywire.createInput(CONTROLS, { source = "manual" })
	local turn, counted = 0, nil
	ada:replicate(input)
	ada:setCallback("Ask", math.abs)
	server:on("Count", function(player, count)
		counted = if player == "Ada" then count else counted
	end)

	return function()
		local packet = nextPacket()
		local bytes, blobs = packet.buffer, packet.blobs
		-- Whole packets, out of their context, move the server into states that damaged ones then meet.
		if random:chance(0.75) then
			bytes = if random:chance(0.03) then damageValue(random, bytes) else damageBytes(random, bytes)
		end
		if random:chance(if blobs then 0.4 else 0.03) then
			blobs = damageValue(random, blobs or {})
		end
		case.bytes, case.blobs = bytes, blobs

		turn += 1
		local isDown, heard, refusals, answer = turn % 2 == 1, seen.heard.Ada, seen.refusals, nil
		ada:emit("Count", turn)
		input:feed({ kind = if isDown then "down" else "up", input = "Space" })
		-- Two requests are open as the packet comes: one that it may answer, and one that it must not.
		support.task.spawn(function()
			local result = server:invoke("Mallory", "Ask", 0)
			assert(not result.ok or #seen.codecs.Ask:validate(result.value) == 0, `invoke gave {spell(result)}`)
		end)
		support.task.spawn(function()
			answer = server:invoke("Ada", "Ask", turn)
		end)
		wire:inject("Mallory", bytes, blobs)
		local accepted = seen.refusals == refusals
		wire:step(STEP_SECONDS)
		wire:step(STEP_SECONDS)
		if random:chance(0.05) then
			wire:leave("Mallory")
			expectSame(seen.held.Mallory, {}, "the actions held by a player who left")
			admitMallory()
		end

		local problem = support.takeErrors()[1] or support.takeWarnings()[1]
		assert(problem == nil, problem)
		expectSame(
			{ counted, seen.heard.Ada - heard, server:getValue("Ada", "Jump"), answer },
			{ turn, 2, isDown, { ok = true, value = turn } },
			"the other player"
		)
		return accepted
	end
end

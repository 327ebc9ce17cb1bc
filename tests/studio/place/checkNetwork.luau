-- Keywire over real remotes. Every message goes to the client and comes back, so each check covers both directions.
local createNetwork = require("./createNetwork")
local support = require("./support")
local waitFor = require("./waitFor")

local expectSame = support.expectSame

local BURST = 20000
local UNRELIABLE_TRIES = 10

return function(check, player)
	local net, messages = createNetwork()
	local server, random = net.server, support.random(1)
	local heard, problems = {}, {}
	for name, message in messages do
		if not message.reply then
			server:on(name, function(_, value)
				table.insert(heard, { name, value })
			end)
		end
	end
	server:onError(function(problem)
		table.insert(problems, problem)
	end)

	local function expectEchoed(sent, perFrame)
		table.clear(heard)
		for index, message in sent do
			server:emit(player, message[1], message[2])
			if index % (perFrame or math.huge) == 0 then
				task.wait()
			end
		end
		waitFor(`{#sent} message(s) to come back`, function()
			return #heard >= #sent
		end, 30)
		expectSame(heard, sent)
	end

	check("Order, across names and frames", function()
		local sent = {}
		for index = 1, 200 do
			sent[index] = if random:chance(0.5) then { "Number", index } else { "Bytes", random:bytes(index) }
		end
		expectEchoed(sent, 7)
	end)

	check(`A burst of {BURST} messages in one frame`, function()
		local sent = {}
		for index = 1, BURST do
			sent[index] = { "Number", index }
		end
		expectEchoed(sent)
	end)

	check("A request each way", function()
		server:setCallback("Ask", function(_, value)
			return value * 2
		end)
		expectSame(server:invoke(player, "Ask", 200), { ok = true, value = 401 })
	end)

	check("An Instance", function()
		local part = Instance.new("Part")
		part.Parent = game:GetService("ReplicatedStorage")
		task.wait(0.5)
		expectEchoed({ { "Thing", part } })
		part:Destroy()
	end)

	check("An unknown", function()
		local value = { list = { 1.5, "two", true }, at = Vector3.new(1, 2, 3), key = Enum.KeyCode.E, who = player }
		expectEchoed({ { "Anything", value }, { "Anything", random:bytes(40) }, { "Anything" }, { "Anything", false } })
	end)

	check("The largest unreliable message", function()
		-- Random, since Roblox compresses buffers.
		local bytes = random:bytes(1000)
		table.clear(heard)
		while not pcall(server.emit, server, player, "Unreliable", bytes) do
			assert(buffer.len(bytes) > 800, "emit refuses even 800 bytes")
			bytes = random:bytes(buffer.len(bytes) - 1)
		end
		for _ = 2, UNRELIABLE_TRIES do
			task.wait(0.1)
			server:emit(player, "Unreliable", bytes)
		end
		task.wait(1)
		expectSame(heard[1], { "Unreliable", bytes })
		return `{buffer.len(bytes)} bytes, and {#heard} of {UNRELIABLE_TRIES} came back`
	end)

	check("No problem was reported", function()
		expectSame(problems, {})
	end)
	net:destroy()
end

local losses = require("./losses")
local numbers = require("./numbers")
local record = require("./record")
local remoteScene = require("./remoteScene")
local steps = require("./steps")
local support = require("../../support")
local Keywire, expectSame = support.Keywire, support.expectSame

local MESSAGES = {
	Add = { from = "both", data = "u16" },
	Other = { from = "both", data = "u16" },
	Remove = { from = "both", data = "u16" },
	Snapshot = { from = "both", data = { id = "u16", bytes = { type = "buffer", max = 2_000_000 } } },
}

return function()
	describe("what the server sends from PlayerAdded", function()
		local function join(greet, limits)
			local scene = remoteScene({ messages = MESSAGES, limits = limits }, { latency = 0.05 })
			scene.errors, scene.lost = record.errors(scene.server), losses(scene.server)
			scene.place.server:service("Players").PlayerAdded:Connect(function(player)
				greet(scene.server, player)
			end)
			local realm = scene.place:join("Ada")
			scene.place:advance(0.5)
			return scene, scene.create(realm)
		end

		for _, late in { 0, 0.5 } do
			it(`reaches a listener that is {late} s late: snapshots of 1.1 MB, then a change`, function()
				local scene, client = join(function(server, player)
					for id = 1, 3 do
						server:emit(player, "Snapshot", { id = id, bytes = buffer.create(1_100_000) })
					end
					server:emitAll("Add", 4)
				end)
				scene.place:advance(late)
				local heard = numbers.heard(client, "Add", "Snapshot")
				scene.place:advance(0.5)
				expectSame({ heard, scene.errors }, { { 1, 2, 3, 4 }, {} })
			end)
		end

		for _, count in { 300, 6000 } do
			it(`reaches a listener that is half a second late: {count} messages`, function()
				local scene, client = join(function(server, player)
					for number = 1, count do
						server:emit(player, "Add", number)
					end
				end)
				scene.place:advance(0.5)
				expectSame(client:getStats().waitingMessages, count)
				expectSame({ numbers.heard(client, "Add"), scene.errors }, { numbers.upTo(count), {} })
			end)
		end

		it("is kept up to a backlogBytes that the game set, and the server hears of the rest", function()
			local scene, client = join(function(server, player)
				for id = 1, 5 do
					server:emit(player, "Snapshot", { id = id, bytes = buffer.create(1000) })
				end
			end, { backlogBytes = 2500 })
			local heard = numbers.heard(client, "Snapshot")
			scene.place:advance(0.5)
			expectSame({ heard, scene.lost }, { { 1, 2 }, { ["backlog Ada"] = 3 } })
		end)
	end)

	for _, side in { "client", "server" } do
		describe(`early messages on the {side}`, function()
			local wire, receiver, sender, send, log
			local function start(limits)
				wire, log = Keywire.createLoopback({ messages = MESSAGES, limits = limits }), {}
				local ada = wire:join("Ada")
				receiver, sender = ada, wire.server
				if side == "server" then
					receiver, sender = sender, receiver
				end
				local emit, sent = sender.emitAll or sender.emit, 0
				function send(...)
					for _, name in { ... } do
						sent += 1
						emit(sender, name, sent)
					end
					wire:step()
				end
			end

			local function listen(name, method)
				return receiver[method or "on"](receiver, name, function(...)
					table.insert(log, `{name} {select(-1, ...)}`)
				end)
			end

			it("keep their order across names, as listeners connect in turn", function()
				start()
				send("Add", "Remove", "Add")
				listen("Add")
				expectSame(log, { "Add 1" })
				listen("Remove")
				expectSame(log, { "Add 1", "Remove 2", "Add 3" })
			end)

			it("follow by the next frame when they are behind a name that has no listener", function()
				start()
				send("Other", "Add", "Remove", "Add")
				listen("Remove")
				listen("Add")
				expectSame(log, {})
				wire:step()
				expectSame(log, { "Add 2", "Remove 3", "Add 4" })
				listen("Other")
				expectSame({ log[4], receiver:getStats().waitingMessages }, { "Other 1", 0 })
			end)

			it("are not overtaken by one that arrives before that frame", function()
				start()
				send("Other", "Add", "Remove")
				listen("Add")
				listen("Remove")
				send("Remove", "Add")
				wire:step()
				expectSame(log, { "Add 2", "Remove 3", "Remove 4", "Add 5" })
			end)

			it("do not hold up a name that has a listener", function()
				start()
				listen("Add")
				send("Other", "Add")
				expectSame(log, { "Add 2" })
			end)

			it("go one to each once, and the rest go on waiting", function()
				start()
				send("Add", "Add", "Add")
				listen("Add", "once")
				wire:step()
				expectSame({ log, receiver:getStats().waitingMessages }, { { "Add 1" }, 2 })
				listen("Add")
				expectSame(log, { "Add 1", "Add 2", "Add 3" })
			end)

			it("keep their order when a listener connects another", function()
				start()
				send("Add", "Remove", "Add", "Remove")
				receiver:once("Add", function()
					listen("Remove")
					listen("Add")
				end)
				wire:step()
				expectSame(log, { "Remove 2", "Add 3", "Remove 4" })
			end)

			it("stop at a waitingMessages that the game set, for that name alone, and the sender is told", function()
				start({ waitingMessages = 2 })
				local errors, lost = record.errors(receiver), losses(sender)
				send("Add", "Add", "Add", "Add", "Remove")
				steps(wire, 2)
				listen("Add")
				listen("Remove")
				expectSame(log, { "Add 1", "Add 2", "Remove 5" })
				expectSame(errors[1], if side == "server" then "unheard Ada Add" else "unheard Add")
				expectSame(lost, { [if side == "server" then "unheard Add" else "dropped Ada Add"] = 2 })
			end)
		end)
	end

	describe("a name that nothing ever listens to", function()
		it("is kept by a client up to 16 MiB", function()
			local wire = Keywire.createLoopback({ messages = MESSAGES })
			local ada, lost = wire:join("Ada"), losses(wire.server)
			record.errors(ada)
			for id = 1, 20 do
				wire.server:emitAll("Snapshot", { id = id, bytes = buffer.create(1_000_000) })
				wire:step()
			end
			steps(wire, 2)
			local heard = numbers.heard(ada, "Snapshot")
			assert(#heard == 16 or #heard == 17, `{#heard} megabytes were kept`)
			expectSame({ heard, lost }, { numbers.upTo(#heard), { ["dropped Ada Snapshot"] = 20 - #heard } })
		end)

		it("is kept by the server up to 256 for each player, and never closes their window", function()
			local wire = Keywire.createLoopback({ messages = MESSAGES })
			local ada, bo = wire:join("Ada"), wire:join("Bo")
			local lost, others = losses(ada), numbers.heard(wire.server, "Other")
			record.errors(wire.server)
			for number = 1, 300 do
				ada:emit("Add", number)
			end
			for id = 1, 20 do
				ada:emit("Snapshot", { id = id, bytes = buffer.create(200_000) })
			end
			ada:emit("Other", 1)
			bo:emit("Add", 257)
			steps(wire, 60, 0.1)
			local adds, snapshots = numbers.heard(wire.server, "Add"), numbers.heard(wire.server, "Snapshot")
			wire:step()
			table.sort(adds)
			expectSame({ others, adds }, { { 1 }, numbers.upTo(257) })
			assert(#snapshots >= 1 and #snapshots <= 8, `{#snapshots} were kept`)
			expectSame(lost, { ["unheard Add"] = 44, ["unheard Snapshot"] = 20 - #snapshots })
		end)
	end)
end

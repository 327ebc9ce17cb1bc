local story = require("../../support/inputStory")
local support = require("../../support")
local Keywire, expectError, expectSame = support.Keywire, support.expectError, support.expectSame
local expectLog, move, play = story.expectLog, story.move, story.play

local controls = story.game({
	Jump = { "Space" },
	Next = { { key = "N", repeatEvery = 0.1 } },
	Local = { "L" },
	Move = { story.WASD, { key = "Thumbstick1", deadzone = 0 } },
	Aim = { "MousePosition" },
}, {
	Jump = { replicate = true },
	Next = { replicate = true },
	Move = { replicate = true },
	Aim = { replicate = { range = 4096 } },
})

local function connect(limits)
	local wire =
		Keywire.createLoopback({ input = controls, messages = { Note = { from = "client" } }, limits = limits })
	local scene = { wire = wire, log = {}, packets = {}, errors = {}, client = wire:join("Ada") }
	scene.input = story.manualInput(controls)
	scene.connection = scene.client:replicate(scene.input)
	for _, action in { "Jump", "Next", "Move", "Aim" } do
		wire.server:onAction(action, function(_, event)
			table.insert(scene.log, story.line(event))
		end)
	end
	wire.server:onError(function(problem)
		table.insert(scene.errors, problem.code)
	end)
	wire:onPacket(function(packet)
		table.insert(scene.packets, packet)
	end)
	return scene
end

return function()
	describe("a replicated button", function()
		it("reaches the server with the same phases, in two bytes each", function()
			local scene = connect()
			play(scene.input, "Space L +N 0.1")
			scene.input:feed({ kind = "blur" })
			scene.wire:step(1 / 60)
			expectLog(
				scene.log,
				{ "Jump Started", "Jump Ended", "Next Started", "Next Changed", "Next Ended cancelled" }
			)
			expectSame({ #scene.packets, buffer.len(scene.packets[1].buffer) }, { 1, 10 })
		end)

		it("ends when its player leaves", function()
			local scene = connect()
			play(scene.input, "+Space")
			scene.wire:step(1 / 60)
			expectSame(scene.wire.server:getValue("Ada", "Jump"), true)
			scene.wire:leave("Ada")
			expectLog(scene.log, { "Jump Started", "Jump Ended cancelled" })
			expectSame(scene.wire.server:getValue("Ada", "Jump"), false)
		end)

		it("ends when replication stops, and starts again if it is still held", function()
			local scene = connect()
			play(scene.input, "+Space")
			scene.connection:Disconnect()
			scene.client:replicate(scene.input)
			scene.client:destroy()
			scene.wire:step(1 / 60)
			expectLog(scene.log, { "Jump Started", "Jump Ended cancelled", "Jump Started", "Jump Ended cancelled" })
		end)

		it("is not left stuck by a limit that holds its end back", function()
			local scene = connect({ messagesPerSecond = 10 })
			play(scene.input, "+Space")
			for _ = 1, 20 do
				scene.client:emit("Note")
			end
			play(scene.input, "-Space")
			scene.wire:step(1 / 60)
			expectSame(scene.wire.server:getValue("Ada", "Jump"), true)
			scene.wire:step(1)
			scene.wire:step(1)
			expectLog(scene.log, { "Jump Started", "Jump Ended" })
			expectSame(scene.errors, {})
		end)

		it("keeps its place behind a message that middleware holds", function()
			local scene = connect()
			scene.client:use({ stage = "send", handler = Keywire.middleware.simulatePing(0.1) })
			scene.wire.server:on("Note", function()
				table.insert(scene.log, "Note")
			end)
			scene.client:emit("Note")
			play(scene.input, "+Space")
			scene.wire:step(0.05)
			scene.wire:step(0.05)
			expectLog(scene.log, { "Note", "Jump Started" })
		end)

		it("is not left stuck behind middleware when its client is destroyed", function()
			local scene = connect()
			scene.client:use({ stage = "send", handler = Keywire.middleware.simulatePing(1) })
			play(scene.input, "+Space")
			scene.client:emit("Note")
			play(scene.input, "-Space")
			scene.client:destroy()
			scene.wire:step(1 / 60)
			expectLog(scene.log, { "Jump Started", "Jump Ended" })
		end)

		it("is not left stuck by a backlog that fills before the server starts", function()
			local config =
				{ input = controls, messages = { Note = { from = "client" } }, limits = { backlogBytes = 64 } }
			local place = support.Place.new()
			local library = place:join("Ada"):require("ReplicatedStorage.Keywire")
			local client, input = library.createNetwork(config).client, story.manualInput(controls)
			client:onError(function() end)
			client:replicate(input)
			play(input, "+Space")
			for _ = 1, 80 do
				client:emit("Note")
			end
			play(input, "-Space")
			local log = {}
			place.server
				:require("ReplicatedStorage.Keywire")
				.createNetwork(config).server
				:onAction("Jump", function(_, event)
					table.insert(log, story.line(event))
				end)
			place:advance(0.5)
			expectLog(log, { "Jump Started", "Jump Ended" })
		end)

		it("cannot be started twice by a forged packet", function()
			local scene = connect()
			play(scene.input, "+Space")
			scene.wire:step(1 / 60)
			scene.wire:inject("Ada", scene.packets[1].buffer)
			expectLog(scene.log, { "Jump Started" })
			expectSame(scene.errors, { "invalid" })
		end)
	end)

	describe("a replicated axis", function()
		local function sweep(scene, frames)
			for frame = 1, frames do
				move(scene.input, "Thumbstick1", frame / frames, 0)
				scene.wire:step(1 / 60)
			end
		end

		it("sends 20 changes a second of 6 bytes, then its last value reliably, then nothing", function()
			local scene = connect()
			sweep(scene, 60)
			for _ = 1, 60 do
				scene.wire:step(1 / 60)
			end
			local kinds = ""
			for _, packet in scene.packets do
				expectSame(buffer.len(packet.buffer), 6)
				kinds ..= if packet.unreliable then "u" else "R"
			end
			expectSame(kinds, `R{string.rep("u", 20)}R`)
			expectSame(scene.wire.server:getValue("Ada", "Move"), support.Vector2.new(1, 0))
		end)

		it("ignores a change that is late, or from an earlier run", function()
			local scene = connect()
			sweep(scene, 10)
			local early = scene.packets[2]
			table.clear(scene.log)
			scene.wire:inject("Ada", early.buffer)
			move(scene.input, "Thumbstick1", 0, 0)
			play(scene.input, "+W")
			scene.wire:step(1 / 60)
			scene.wire:inject("Ada", early.buffer)
			expectLog(scene.log, { "Move Ended", "Move Started 0,1" })
		end)

		it("is clamped, whatever the bytes say", function()
			local scene = connect()
			play(scene.input, "+W")
			scene.wire:step(1 / 60)
			local forged =
				buffer.fromstring(string.sub(buffer.tostring(scene.packets[1].buffer), 1, 1) .. "\255\255\255\255\255")
			scene.wire:inject("Ada", forged)
			support.expectNear(scene.wire.server:getValue("Ada", "Move").Magnitude, 1)
		end)

		it("settles on the last position, within a step of its range", function()
			local scene = connect()
			move(scene.input, "MousePosition", 5, 5)
			move(scene.input, "MousePosition", 1919, 1079)
			scene.input:feed({ kind = "blur" })
			scene.wire:step(1 / 60)
			support.expectNear(scene.wire.server:getValue("Ada", "Aim"), support.Vector2.new(1919, 1079), 0.07)
		end)

		it("never runs backwards and always settles, over real remotes that lose and reorder", function()
			for seed = 1, 5 do
				local place =
					support.Place.new({ seed = seed, latency = 0.05, jitter = 0.1, loss = 0.3, reorder = 0.5 })
				local function side(realm)
					return realm:run(function()
						return realm:require("ReplicatedStorage.Keywire").createNetwork({ input = controls })
					end)
				end
				local server, client = side(place.server).server, place:join("Ada")
				local input = client:require("ReplicatedStorage.Keywire").createInput(controls)
				side(client).client:replicate(input)
				local seen = {}
				server:onAction("Move", function(_, event)
					table.insert(seen, event.value.X)
				end)
				for frame = 1, 120 do
					client:moveStick("Thumbstick1", frame / 160, 0)
					place:step()
				end
				place:advance(1)
				assert(#seen > 10 and #seen < 40, `{#seen} changes`)
				for index = 2, #seen do
					assert(seen[index] > seen[index - 1], `seed {seed}: {seen[index]} came after {seen[index - 1]}`)
				end
				support.expectNear(server:getValue(client.player, "Move").X, 0.75, 0.00025)
			end
		end)
	end)

	describe("a mistake", function()
		it("is a delta with no range", function()
			expectError(function()
				Keywire.createLoopback({
					input = story.game({ Look = { "MouseDelta" } }, { Look = { replicate = true } }),
				})
			end, "input.actions.Look.replicate: MouseDelta can give values over 1")
		end)

		it("is an action that is not replicated, or an input from another config", function()
			local scene = connect()
			expectError(function()
				scene.wire.server:onAction("Local", print)
			end, 'unknown replicated action "Local"')
			expectError(function()
				scene.client:replicate((story.manualInput({})))
			end, 'this input has no position action "Aim"')
		end)
	end)
end

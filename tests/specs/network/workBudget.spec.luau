local numbers = require("./numbers")
local packetOf = require("./packetOf")
local record = require("./record")
local remoteScene = require("./remoteScene")
local steps = require("./steps")
local support = require("../../support")
local Keywire, expectError, expectSame = support.Keywire, support.expectError, support.expectSame

local WORK_PER_SECOND = 2 ^ 21
local SWITCHES = { type = "array", of = { on = "boolean" } }
local SMALL = { type = "u8", max = 100 }
local SHAPES = {
	type = "array",
	max = 1000,
	of = { type = "union", tag = "kind", variants = { A = { size = SMALL }, B = { size = SMALL } } },
}

local function messagesOf(data)
	return { Costly = { from = "client", data = data }, Number = { from = "client", data = "u16" } }
end

local function packetWith(data, value)
	return packetOf(messagesOf(data), function(client)
		client:emit("Costly", value)
	end)
end

local function wrongInItsLastByte(packet)
	buffer.writeu8(packet, buffer.len(packet) - 1, 255)
	return packet
end

return function()
	describe("a player's work", function()
		-- `least` is a floor under one message's work: its items, choices or bytes matched.
		for what, case in
			{
				["lists of small tables"] = {
					data = SWITCHES,
					packet = packetWith(SWITCHES, table.create(1000, { on = true })),
					least = 2000,
				},
				["lists of unions that are wrong in their last byte"] = {
					data = SHAPES,
					packet = wrongInItsLastByte(packetWith(SHAPES, table.create(1000, { kind = "B", size = 1 }))),
					least = 2000,
				},
				["strings that a pattern refuses"] = {
					data = { type = "string", pattern = "^%a*%a*%d$" },
					packet = packetWith("string", string.rep("a", 2000)),
					least = 2000,
				},
				["lists of choices"] = {
					data = { type = "array", of = { type = "oneOf", of = { "string", "boolean", "u8" } } },
					packet = packetWith(
						{ type = "array", of = { type = "oneOf", of = { "string", "boolean", "u8" } } },
						table.create(500, 1)
					),
					least = 1500,
				},
			}
		do
			it(`paces {what}, reads them all in the end, and spares other players`, function()
				local wire =
					Keywire.createLoopback({ messages = messagesOf(case.data), limits = { workPerSecond = 20_000 } })
				wire:join("Ada"):onError(function() end)
				local bo, read, others = wire:join("Bo"), 0, numbers.heard(wire.server, "Number")
				wire.server:on("Costly", function()
					read += 1
				end)
				wire.server:onError(function(problem)
					expectSame(problem.code, "invalid")
					read += 1
				end)
				for _ = 1, 40 do
					wire:inject("Ada", case.packet)
				end
				bo:emit("Number", 1)
				wire:step(0)
				expectSame(others, { 1 })
				steps(wire, 10, 0.1)
				assert(read >= 1 and (read - 1) * case.least <= 30_000, `{read} were read in a second`)
				steps(wire, 1000, 1)
				expectSame(read, 40)
			end)
		end

		it("is bounded by default, though a second's bytes hold eight million tables", function()
			local wire, read = Keywire.createLoopback({ messages = messagesOf(SWITCHES) }), 0
			local packet = packetWith(SWITCHES, table.create(65_000, { on = true }))
			wire:join("Ada")
			wire.server:on("Costly", function(_, list)
				read += #list
			end)
			for _ = 1, 120 do
				wire:inject("Ada", packet)
			end
			steps(wire, 15)
			assert(read > 0 and read * 2 <= WORK_PER_SECOND, `{read} tables were made in a quarter of a second`)
			wire:destroy()
		end)
	end)

	describe("one message's work", function()
		local LIMITS = { messageWork = 8000 }

		it("is limited at a client's emit exactly where the server limits it", function()
			local wire = Keywire.createLoopback({ messages = messagesOf(SWITCHES), limits = LIMITS })
			local ada, errors, longest = wire:join("Ada"), record.errors(wire.server), 0
			wire.server:on("Costly", function(_, list)
				longest = math.max(longest, #list)
			end)
			local fits, fails = 1, 8001
			while fails - fits > 1 do
				local length = (fits + fails) // 2
				if pcall(ada.emit, ada, "Costly", table.create(length, { on = true })) then
					fits = length
				else
					fails = length
				end
			end
			wire:step(1)
			expectSame({ longest, errors }, { fits, {} })

			local tooLong = table.create(fails, { on = true })
			expectError(function()
				ada:emit("Costly", tooLong)
			end, "messageWork")
			record.errors(ada)
			wire:inject("Ada", packetWith(SWITCHES, tooLong))
			expectSame({ longest, errors }, { fits, { "invalid Ada Costly" } })
		end)

		it("is an eighth as much for an unreliable message, and is not limited from the server", function()
			local flags = { type = "array", of = "boolean" }
			local wire = Keywire.createLoopback({
				messages = {
					Down = { from = "server", data = SWITCHES },
					Quick = { from = "client", data = flags, unreliable = true },
					Sure = { from = "client", data = flags },
				},
				limits = LIMITS,
			})
			local ada = wire:join("Ada")
			local up, down = record.server(wire.server, "Sure"), record.client(ada, "Down")
			ada:emit("Sure", table.create(2000, true))
			expectError(function()
				ada:emit("Quick", table.create(2000, true))
			end, "messageWork")
			wire.server:emitAll("Down", table.create(9000, { on = true }))
			wire:step()
			expectSame({ #up, #down }, { 1, 1 })
		end)
	end)

	describe("explaining a wrong value", function()
		it("is throttled, though every one is reported, and starts again later", function()
			local data = { size = SMALL }
			local wire = Keywire.createLoopback({ messages = messagesOf(data) })
			record.errors(wire:join("Ada"))
			record.server(wire.server, "Costly")
			local packet, _, problems = wrongInItsLastByte(packetWith(data, { size = 1 })), record.errors(wire.server)
			local function isExplained(problem)
				return string.find(problem.detail, "Costly.size", 1, true) ~= nil
			end
			for _ = 1, 1000 do
				wire:inject("Ada", packet)
			end
			steps(wire, 10, 1)
			wire:inject("Ada", packet)
			local explained = 0
			for _, problem in problems do
				explained += if isExplained(problem) then 1 else 0
			end
			expectSame({ #problems, isExplained(problems[1]), isExplained(problems[1001]) }, { 1001, true, true })
			assert(explained < 200, `{explained} were explained`)
		end)
	end)

	describe("what waits on the server", function()
		local packet = packetWith(SWITCHES, table.create(65_000, { on = true }))

		it("for a listener is kept as the bytes that were sent", function()
			local wire, length = Keywire.createLoopback({ messages = messagesOf(SWITCHES) }), nil
			wire:join("Ada")
			local before = support.collectGarbage()
			for _ = 1, 8 do
				wire:inject("Ada", packet)
				wire:step(1)
			end
			local kilobytes = support.collectGarbage() - before
			assert(kilobytes < 1024, `{kilobytes} KB are held for 64 KB`)
			expectSame(wire.server:getStats().waitingMessages, 8)
			wire.server:once("Costly", function(_, list)
				length = #list
			end)
			expectSame(length, 65_000)
		end)

		for what, restarts in { ["one client"] = false, ["a client that keeps restarting"] = true } do
			it(`in middleware is at most heldMessages for {what}`, function()
				local scene = remoteScene({ messages = messagesOf("u8") })
				local realm, client = scene.join("Ada")
				local heard, errors = numbers.heard(scene.server, "Number"), record.errors(scene.server)
				local running, most = 0, 0
				scene.server:use({
					stage = "receive",
					handler = function()
						running += 1
						most = math.max(most, running)
						scene.place.server.globals.task.wait(0.25)
						running -= 1
					end,
				})
				for round = 0, 2 do
					for number = 1, 600 do
						client:emit("Number", round * 600 + number)
					end
					scene.place:advance(0.05)
					if restarts then
						client:destroy()
						client = scene.create(realm)
					end
				end
				scene.place:advance(3)
				assert(most >= 200 and most <= 1024, `{most} handlers ran at once`)
				expectSame({ heard, errors }, { numbers.upTo(1800), {} })
			end)
		end
	end)
end

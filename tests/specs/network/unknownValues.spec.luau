local numbers = require("./numbers")
local record = require("./record")
local remoteScene = require("./remoteScene")
local support = require("../../support")
local Keywire, expectError, expectSame = support.Keywire, support.expectError, support.expectSame

local MESSAGES = {
	Any = { from = "both", data = "unknown" },
	Ask = { from = "client", data = "unknown", reply = "unknown" },
	Inside = { from = "both", data = { list = { type = "array", of = "unknown" } } },
	Number = { from = "both", data = "u16" },
	Quick = { from = "both", data = "unknown", unreliable = true },
}

local function values(side, name)
	local list = {}
	side:on(name, function(...)
		table.insert(list, (select(-1, ...)))
	end)
	return list
end

local function nested(levels, width)
	local value = {}
	for _ = 2, levels do
		value = table.create(width, value)
	end
	return value
end

return function()
	local wire, server, ada, bo
	beforeEach(function()
		wire = Keywire.createLoopback({ messages = MESSAGES })
		server, ada, bo = wire.server, wire:join("Ada"), wire:join("Bo")
	end)

	describe("an unknown that the engine could not carry", function()
		local cycle = { inner = {} }
		cycle.inner.outer = cycle
		for what, value in
			{
				["contains itself"] = cycle,
				["is nested 5,000 deep"] = nested(5000, 1),
				["holds one list a million times over"] = table.create(
					1000,
					table.create(1000, table.create(1000, true))
				),
			}
		do
			it(`throws at emit, and costs no other message, when it {what}`, function()
				local heard = { numbers.heard(ada, "Number"), numbers.heard(bo, "Number"), values(server, "Number") }
				local stray = { values(ada, "Any"), values(bo, "Any"), values(server, "Inside") }
				server:emitAll("Number", 1)
				ada:emit("Number", 1)
				expectError(function()
					server:emitAll("Any", value)
				end, "Any")
				expectError(function()
					ada:emit("Inside", { list = { 1, value } })
				end, "Inside")
				server:emitAll("Number", 2)
				ada:emit("Number", 2)
				wire:step()
				expectSame({ heard, stray }, { table.create(3, { 1, 2 }), { {}, {}, {} } })
			end)
		end

		it("fails the call when it is a reply", function()
			local errors = record.errors(server)
			server:setCallback("Ask", function()
				return cycle
			end)
			local call = support.spawn(ada.invoke, ada, "Ask", 1)
			wire:step()
			wire:step()
			expectSame({ call.value, errors }, { { ok = false, code = "failed" }, { "callback Ada Ask" } })
		end)

		it("is refused by updateData", function()
			local errors, heard = record.errors(server), values(ada, "Any")
			server:use({
				stage = "send",
				handler = function(context)
					context.updateData(cycle)
				end,
			})
			server:emit("Ada", "Any", 1)
			wire:step()
			expectSame({ heard, errors }, { {}, { "middleware Ada Any" } })
		end)
	end)

	describe("an unknown", function()
		for _, held in { false, true } do
			it(`arrives as it was at emit{if held then ", though middleware holds it" else ""}`, function()
				if held then
					ada:use({ stage = "send", handler = Keywire.middleware.simulatePing(0.01) })
				end
				local any, quick, inside = values(server, "Any"), values(server, "Quick"), values(server, "Inside")
				local value = { row = { 1 }, bytes = buffer.fromstring("a") }
				ada:emit("Any", value)
				ada:emit("Quick", value)
				ada:emit("Inside", { list = { value, value.bytes } })
				value.row[1], value.extra = 2, true
				buffer.writestring(value.bytes, 0, "b")
				wire:step()
				wire:step()
				local original = { row = { 1 }, bytes = buffer.fromstring("a") }
				expectSame({ any, quick }, { { original }, { original } })
				expectSame(inside, { { list = { original, original.bytes } } })
			end)
		end

		it("is each receiver's own copy, with no metatable", function()
			local toAda, toBo = values(ada, "Any"), values(bo, "Any")
			ada:on("Any", function(value)
				value.row[1] = "changed"
			end)
			server:emitAll("Any", { row = setmetatable({ 1 }, { __index = { hidden = true } }) })
			wire:step()
			expectSame({ toAda[1].row[1], toBo[1].row[1] }, { "changed", 1 })
			expectSame(getmetatable(toBo[1].row), nil)
		end)

		it("may hold one table several times, and be 500 deep", function()
			local heard, row = values(server, "Any"), { 1, 2 }
			ada:emit("Any", { row, row, { row } })
			ada:emit("Any", nested(500, 1))
			wire:step()
			expectSame({ #heard, heard[1] }, { 2, { row, row, { row } } })
		end)

		it("loses a function or a thread, with one warning", function()
			local heard = values(server, "Any")
			for _ = 1, 3 do
				ada:emit("Any", { kept = 1, call = print, thread = coroutine.create(print) })
			end
			wire:step()
			expectSame({ heard, #support.takeWarnings() }, { table.create(3, { kept = 1 }), 1 })
		end)

		for what, value in { mixed = { 1, key = 2 }, holed = { [1] = 1, [3] = 3 } } do
			it(`warns once of a {what} table`, function()
				local heard = values(server, "Any")
				ada:emit("Any", value)
				ada:emit("Any", value)
				wire:step()
				expectSame({ #heard, #support.takeWarnings() }, { 2, 1 })
			end)
		end
	end)

	describe("an unknown's weight", function()
		it("counts a table each time that it appears, so emit throws and what came before arrives", function()
			local scene = remoteScene({ messages = MESSAGES })
			local _, client = scene.join("Ada")
			local heard, errors = numbers.heard(scene.server, "Number"), record.errors(scene.server)
			client:emit("Number", 1)
			expectError(function()
				client:emit("Any", table.create(210, { text = string.rep("a", 1250) }))
			end, "packetBytes")
			scene.place:advance(0.2)
			expectSame({ heard, errors }, { { 1 }, {} })
		end)

		it("refuses 140 fractions in an unreliable message", function()
			expectError(function()
				ada:emit("Quick", table.create(140, 0.1))
			end, "over the limit of 900")
		end)

		it("never lets through an unreliable message that the engine would drop", function()
			local scene = remoteScene({ messages = MESSAGES })
			local _, client = scene.join("Ada")
			local heard, sent = values(scene.server, "Quick"), 0
			local items = { 0.1, "text", { key = 0.1 }, support.Vector3.one, support.CFrame.identity, buffer.create(9) }
			for _, item in items do
				local count = 1
				while pcall(client.emit, client, "Quick", table.create(count, item)) do
					sent += 1
					count += 3
					scene.place:step()
				end
				assert(count > 10, `only {count} of {item} fit`)
			end
			scene.place:advance(0.2)
			expectSame({ #heard, support.takeWarnings() }, { sent, {} })
		end)
	end)

	describe("a remote call that fails for one player", function()
		it("is reported, and costs no other player or later message", function()
			local scene = remoteScene({ messages = MESSAGES })
			local heard, errors, realms = {}, record.errors(scene.server), {}
			for index, name in { "Ada", "Bo", "Cy" } do
				local realm, client = scene.join(name)
				realms[index], heard[index] = realm, numbers.heard(client, "Number")
			end
			-- A tap runs inside FireClient, so its error is the engine's.
			local undo = scene.place:onPacket(function(packet)
				assert(packet.client ~= realms[2], "the engine refused")
			end)
			scene.server:emitAll("Number", 1)
			scene.place:step()
			undo()
			scene.server:emitAll("Number", 2)
			scene.place:advance(0.2)
			expectSame({ heard, errors }, { { { 1, 2 }, { 2 }, { 1, 2 } }, { "dropped Bo" } })
		end)
	end)
end

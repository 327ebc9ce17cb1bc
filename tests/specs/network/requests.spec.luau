local ask = require("./ask")
local record = require("./record")
local steps = require("./steps")
local support = require("../../support")
local Keywire, expectError, expectSame = support.Keywire, support.expectError, support.expectSame

local MESSAGES = {
	Double = { from = "both", data = "u8", reply = "u8", timeout = 5 },
	Note = { from = "both", data = "u8" },
	Ready = { from = "client", reply = true },
}

local function double(_, number)
	return number * 2
end

local function answered(value)
	return { ok = true, value = value }
end

local function refused(code)
	return { ok = false, code = code }
end

return function()
	describe("a request", function()
		local wire, server, ada, errors
		beforeEach(function()
			wire = Keywire.createLoopback({ messages = MESSAGES })
			server, ada = wire.server, wire:join("Ada")
			errors = record.errors(server)
		end)

		it("is answered in both directions at once", function()
			server:setCallback("Double", double)
			ada:setCallback("Double", function(number)
				return number * 2
			end)
			local up, down = ask(ada, "Double", 3), ask(server, "Ada", "Double", 4)
			steps(wire, 2)
			expectSame({ up.value, down.value }, { answered(6), answered(8) })
			expectSame(ada:getStats().callsInFlight, 0)
		end)

		it("may carry nothing either way, and tells the callback who asks", function()
			local asker
			server:setCallback("Ready", function(player)
				asker = player
			end)
			local call = ask(ada, "Ready")
			steps(wire, 2)
			expectSame({ asker, call.value }, { "Ada", { ok = true } })
		end)

		it("keeps its place among messages", function()
			local heard = record.server(server, "Note")
			server:setCallback("Ready", function()
				table.insert(heard, "Ready")
			end)
			ada:emit("Note", 1)
			ask(ada, "Ready")
			ada:emit("Note", 2)
			wire:step()
			expectSame(heard, { "Ada Note 1", "Ready", "Ada Note 2" })
		end)

		it("gets its own reply when two are answered in reverse", function()
			server:setCallback("Double", function(_, number)
				support.task.wait(if number == 1 then 0.2 else 0)
				return number * 2
			end)
			local slow, quick = ask(ada, "Double", 1), ask(ada, "Double", 2)
			wire:step()
			support.advance(0.1)
			wire:step()
			expectSame({ slow.done, quick.value }, { false, answered(4) })
			support.advance(0.2)
			wire:step()
			expectSame(slow.value, answered(2))
		end)

		it("cannot be answered by another player, or twice", function()
			wire:join("Bo")
			ada:setCallback("Double", function()
				return 8
			end)
			local call, reply = ask(server, "Ada", "Double", 4), nil
			wire:onPacket(function(packet)
				if packet.from == "client" then
					reply = packet.buffer
					local forged = buffer.fromstring(buffer.tostring(reply))
					buffer.writeu8(forged, buffer.len(forged) - 1, 99)
					wire:inject("Bo", forged)
				end
			end)
			steps(wire, 2)
			wire:inject("Ada", reply)
			expectSame(call.value, answered(8))
			expectSame(errors, { "unmatched Bo Double", "unmatched Ada Double" })
		end)

		it("succeeds after 33 that timed out", function()
			local calls = {}
			for index = 1, 33 do
				calls[index] = ask(ada, "Double", index)
			end
			steps(wire, 4, 1)
			expectSame({ calls[1].done, ada:getStats().callsInFlight }, { false, 33 })
			steps(wire, 2, 1)
			for _, call in calls do
				expectSame(call.value, refused("timeout"))
			end
			expectSame(errors, table.create(33, "unheard Ada Double"))
			server:setCallback("Double", double)
			local last = ask(ada, "Double", 50)
			steps(wire, 2)
			expectSame(last.value, answered(100))
		end)

		it("waits ten seconds by default", function()
			local call = ask(ada, "Ready")
			wire:step(9.9)
			expectSame(call.done, false)
			wire:step(0.1)
			expectSame(call.value, refused("timeout"))
		end)

		it("waits for a late callback, and a late reply is reported", function()
			local clientErrors, call = record.errors(ada), ask(ada, "Double", 1)
			wire:step(1)
			wire:step(4.5)
			server:setCallback("Double", double)
			wire:step()
			expectSame(call.value, refused("timeout"))
			expectSame(clientErrors, { "unmatched Double" })
		end)

		it("goes to the newest callback, or waits while there is none", function()
			local old = server:setCallback("Double", error)
			local new = server:setCallback("Double", double)
			expectSame({ old.Connected, new.Connected }, { false, true })
			old:Disconnect()
			local first = ask(ada, "Double", 1)
			steps(wire, 2)
			new:Disconnect()
			local second = ask(ada, "Double", 2)
			steps(wire, 2)
			expectSame({ first.value, second.done }, { answered(2), false })
			server:setCallback("Double", double)
			wire:step()
			expectSame(second.value, answered(4))
		end)

		it("fails when its callback throws, and the text stays on the server", function()
			local packets, _, problems = record.packets(wire), record.errors(server)
			server:setCallback("Double", function()
				error("the vault is behind the waterfall")
			end)
			local call = ask(ada, "Double", 1)
			steps(wire, 2)
			expectSame({ call.value, errors }, { refused("failed"), { "callback Ada Double" } })
			expect(string.find(problems[1].detail, "waterfall")).to.be.ok()
			expectSame({ #packets, buffer.len(packets[2].buffer), packets[2].blobs }, { 2, 4 })
		end)

		it("fails when the answer does not fit its schema", function()
			server:setCallback("Double", double)
			local call = ask(ada, "Double", 200)
			steps(wire, 2)
			expectSame({ call.value, errors }, { refused("failed"), { "callback Ada Double" } })
		end)

		it("returns left at once when the player leaves, or has left", function()
			local call = ask(server, "Ada", "Double", 1)
			wire:step()
			wire:leave("Ada")
			expectSame(call.value, refused("left"))
			expectSame(ask(server, "Ada", "Double", 1).value, refused("left"))
			wire:step(60)
			expectSame({ errors, server:getStats().callsInFlight }, { {}, 0 })
		end)

		it("never reaches a callback that is set after its sender left", function()
			ask(ada, "Double", 1)
			wire:step()
			wire:leave("Ada")
			server:setCallback("Double", error)
			wire:step(60)
			expectSame(errors, {})
		end)

		it("returns dropped when the network is destroyed", function()
			local up, down = ask(ada, "Double", 1), ask(server, "Ada", "Double", 1)
			wire:destroy()
			expectSame({ up.value, down.value }, { refused("dropped"), refused("dropped") })
		end)

		it("throws on a wrong value, name or method, and sends nothing", function()
			local packets = record.packets(wire)
			for text, call in
				{
					["Double: "] = { "invoke", "Double", 256 },
					['Did you mean "Double"?'] = { "invoke", "Duoble", 1 },
					['"Note" has no "reply"'] = { "invoke", "Note", 1 },
					["Use invoke and setCallback"] = { "emit", "Double", 1 },
					["so it is a request"] = { "on", "Double", print },
					["the client cannot listen for it"] = { "setCallback", "Ready", print },
					["expected a function"] = { "setCallback", "Double", "print" },
				}
			do
				expectError(function()
					support.run(ada[call[1]], ada, call[2], call[3])
				end, text)
			end
			wire:step()
			expectSame({ packets, ada:getStats().callsInFlight }, { {}, 0 })
		end)
	end)
end

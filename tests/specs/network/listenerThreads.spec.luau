local ask = require("./ask")
local numbers = require("./numbers")
local record = require("./record")
local steps = require("./steps")
local support = require("../../support")
local Keywire, expectSame, task = support.Keywire, support.expectSame, support.task

local MESSAGES = {
	Ask = { from = "client", reply = "u8" },
	Number = { from = "both", data = "u8" },
	Other = { from = "both", data = "u8" },
}

return function()
	for _, side in { "server", "client" } do
		describe(`a listener on the {side}`, function()
			local wire, receiver, sender, errors
			beforeEach(function()
				wire = Keywire.createLoopback({ messages = MESSAGES })
				receiver, sender = wire.server, wire:join("Ada")
				if side == "client" then
					receiver, sender = sender, receiver
				end
				errors = record.errors(receiver)
			end)

			local function send(first, last, name)
				for number = first, last do
					(sender.emitAll or sender.emit)(sender, name or "Number", number)
				end
			end

			local function on(listener)
				return receiver:on("Number", function(...)
					listener((select(-1, ...)))
				end)
			end

			--- Sends 1 to 6 in one packet, to a listener that calls `act` at `when`, between two that only listen.
			local function interrupt(when, act)
				local before, own = numbers.heard(receiver, "Number"), {}
				local connection
				connection = on(function(number)
					table.insert(own, number)
					if number == when then
						act(connection)
					end
				end)
				local after = numbers.heard(receiver, "Number")
				send(1, 6)
				wire:step()
				return { before, own, after }
			end

			local ALL = table.create(3, numbers.upTo(6))

			-- A listener's first run and its later ones may be on different threads.
			for _, when in { 1, 3 } do
				describe(`at message {when} of a packet`, function()
					it("may yield, and nothing is delivered twice when it resumes", function()
						local thread, resumedWith
						local heard = interrupt(when, function()
							thread = coroutine.running()
							resumedWith = coroutine.yield()
						end)
						expectSame(heard, ALL)
						task.spawn(thread, "go")
						wire:step()
						expectSame({ heard, resumedWith, errors }, { ALL, "go", {} })
					end)

					it("may yield and be resumed by a later listener of the same packet", function()
						local thread, isResumed
						on(function(number)
							if number == 5 then
								task.spawn(thread)
							end
						end)
						local heard = interrupt(when, function()
							thread = coroutine.running()
							coroutine.yield()
							isResumed = true
						end)
						expectSame({ heard, isResumed, errors }, { ALL, true, {} })
					end)

					for what, act in
						{
							throw = error,
							["throw after it yields"] = function()
								task.wait()
								error("late")
							end,
						}
					do
						it(`may {what}, which is reported once`, function()
							local heard = interrupt(when, act)
							support.advance(0.1)
							expectSame(heard, ALL)
							expectSame(
								errors,
								{ if side == "server" then "listener Ada Number" else "listener Number" }
							)
						end)
					end

					it("may yield and be cancelled by a later listener", function()
						local thread
						on(function(number)
							if number == 5 then
								task.cancel(thread)
							end
						end)
						local heard = interrupt(when, function()
							thread = coroutine.running()
							coroutine.yield()
						end)
						expectSame({ heard, errors }, { ALL, {} })
					end)

					it("may disconnect itself", function()
						local heard = interrupt(when, function(connection)
							connection:Disconnect()
						end)
						expectSame(heard, { ALL[1], numbers.upTo(when), ALL[1] })
					end)

					it("may connect another, which hears from the next message on", function()
						local added
						local heard = interrupt(when, function()
							added = numbers.heard(receiver, "Number")
						end)
						expectSame({ heard, added }, { ALL, table.move(ALL[1], when + 1, 6, 1, {}) })
					end)

					it("may destroy the network, which ends the packet", function()
						local heard = interrupt(when, function()
							receiver:destroy()
						end)
						wire:step()
						expectSame(heard, { numbers.upTo(when), numbers.upTo(when), numbers.upTo(when - 1) })
					end)

					it("may step the loopback, and a later packet waits its turn", function()
						local heard = interrupt(when, function()
							send(7, 8)
							wire:step()
						end)
						wire:step()
						expectSame({ heard, errors }, { table.create(3, numbers.upTo(8)), {} })
					end)
				end)
			end

			it("that disconnects the last listener leaves the rest of the packet waiting", function()
				local connection
				connection = on(function(number)
					if number == 3 then
						connection:Disconnect()
					end
				end)
				send(1, 6)
				wire:step()
				expectSame(numbers.heard(receiver, "Number"), { 4, 5, 6 })
			end)

			it("that always yields holds up nothing, and each run keeps its own value", function()
				local finished = {}
				on(function(number)
					task.wait(0.1)
					table.insert(finished, number)
				end)
				local heard = numbers.heard(receiver, "Number")
				send(1, 250)
				wire:step()
				expectSame({ heard, finished }, { numbers.upTo(250), {} })
				support.advance(0.2)
				expectSame(finished, heard)
			end)

			for what, isSamePacket in { ["an earlier packet"] = false, ["the same packet"] = true } do
				it(`that cancels the thread of its last run, finished in {what}, harms no other`, function()
					local last, runs, finished = nil, 0, {}
					receiver:on("Other", function(...)
						task.wait(0.1)
						table.insert(finished, (select(-1, ...)))
					end)
					on(function()
						-- The engine refuses to cancel a thread that is running.
						if last and last ~= coroutine.running() then
							task.cancel(last)
						end
						last = coroutine.running()
						runs += 1
					end)
					for number = 1, 5 do
						send(number, number)
						send(number, number, "Other")
						if not isSamePacket then
							wire:step()
						end
					end
					wire:step()
					support.advance(0.2)
					expectSame({ runs, finished, errors }, { 5, numbers.upTo(5), {} })
				end)
			end
		end)
	end

	it("a listener that cancels the thread of its last run kills no callback, middleware or error listener", function()
		local wire = Keywire.createLoopback({ messages = MESSAGES })
		local server, ada, last, reported = wire.server, wire:join("Ada"), nil, 0
		server:on("Number", function()
			if last and last ~= coroutine.running() then
				task.cancel(last)
			end
			last = coroutine.running()
		end)
		server:setCallback("Ask", function()
			task.wait(0.1)
			return 7
		end)
		server:use({
			stage = "receive",
			messages = { "Other" },
			handler = function()
				task.wait(0.1)
				return Keywire.Drop
			end,
		})
		server:onError(function()
			task.wait(0.1)
			reported += 1
		end)
		record.errors(ada)
		local calls = {}
		for round = 1, 6 do
			ada:emit("Number", round)
			if round <= 3 then
				calls[round] = ask(ada, "Ask")
			else
				ada:emit("Other", round)
			end
			wire:step()
		end
		support.advance(0.5)
		steps(wire, 2)
		for _, call in calls do
			expectSame(call.value, { ok = true, value = 7 })
		end
		expectSame(reported, 3)
	end)

	it("a listener that makes its player leave ends that packet, and no other player's", function()
		local wire = Keywire.createLoopback({ messages = MESSAGES })
		local ada, bo, heard = wire:join("Ada"), wire:join("Bo"), record.server(wire.server, "Number")
		wire.server:on("Number", function(player, number)
			if player == "Ada" and number == 2 then
				wire:leave("Ada")
			end
		end)
		for number = 1, 3 do
			ada:emit("Number", number)
			bo:emit("Number", number)
		end
		steps(wire, 2)
		expectSame(heard, { "Ada Number 1", "Ada Number 2", "Bo Number 1", "Bo Number 2", "Bo Number 3" })
	end)
end

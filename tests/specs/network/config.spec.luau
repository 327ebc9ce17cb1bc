local support = require("../../support")
local Keywire, expectError, expectSame = support.Keywire, support.expectError, support.expectSame

return function()
	describe("a network config", function()
		local mistakes = {
			{ "text", "expected a network config" },
			{ {}, "messages: expected a table, got nil" },
			{ { mesages = {} }, 'Did you mean "messages"?' },
			{ { messages = { "Chat" } }, "messages: expected names as keys" },
			{ { messages = { Chat = {} } }, "messages.Chat.from: is missing" },
			{ { messages = { Chat = { from = "clinet" } } }, 'Did you mean "client"?' },
			{ { messages = { Chat = { from = "client", date = "u8" } } }, "messages.Chat.date: unknown key" },
			{ { messages = { Chat = { from = "client", data = "u9" } } }, "messages.Chat.data" },
			{ { messages = { Buy = { from = "client", reply = "u9" } } }, "messages.Buy.reply" },
			{ { messages = { Buy = { from = "client", reply = true, unreliable = true } } }, "always reliable" },
			{ { messages = { Buy = { from = "client", reply = true, timeout = 0 } } }, "messages.Buy.timeout" },
			{ { messages = { Chat = { from = "client", timeout = 1 } } }, 'Add a "reply" schema' },
			{ { messages = { Chat = { from = "client", rate = { burst = 1 } } } }, "messages.Chat.rate.perSecond" },
			{ { messages = { Win = { from = "server", rate = { perSecond = 1 } } } }, "only the server sends this" },
			{ { messages = {}, middleware = { { stage = "send" } } }, "middleware[1].handler" },
			{ { messages = {}, limits = { unreliableBytes = 1001 } }, "limits.unreliableBytes" },
			{ { messages = {}, limits = { callsInFlight = 0 } }, "limits.callsInFlight" },
			{ { messages = {}, name = string.rep("a", 65) }, "name: expected at most 64 bytes" },
			{ { messages = {}, limits = { packetBytes = 1.5 } }, "limits.packetBytes: expected a whole number" },
			{
				{
					limits = { packetBytes = 16 },
					messages = { Big = { from = "client", data = { a = "f64", b = "f64" } } },
				},
				"messages.Big: takes at least 16 bytes",
			},
		}
		for _, mistake in mistakes do
			it(`is refused with: {mistake[2]}`, function()
				expectError(function()
					Keywire.createLoopback(mistake[1])
				end, mistake[2])
			end)
		end

		it("may be frozen", function()
			local messages = table.freeze({ Ping = table.freeze({ from = "both" }) })
			local wire = Keywire.createLoopback(table.freeze({ messages = messages }))
			wire:join("Ada"):emit("Ping")
			wire:step()
			expectSame(wire.server:getStats().messagesReceived, 1)
		end)
	end)

	describe("a wrong call", function()
		local wire, ada
		beforeEach(function()
			wire = Keywire.createLoopback({
				messages = { Chat = { from = "client" }, Health = { from = "server", data = "u8" } },
			})
			ada = wire:join("Ada")
		end)

		local function refuses(text, handle, method, ...)
			local arguments = table.pack(...)
			expectError(function()
				handle[method](handle, table.unpack(arguments, 1, arguments.n))
			end, text)
		end

		it("names the nearest message", function()
			refuses('client:emit: unknown message "Caht". Did you mean "Chat"?', ada, "emit", "Caht")
		end)

		it("names the direction", function()
			refuses("is sent by the server, so the client cannot send it", ada, "emit", "Health", 1)
			refuses("is sent by the client, so the client cannot listen for it", ada, "on", "Chat", print)
			refuses("is sent by the client, so the server cannot send it", wire.server, "emitAll", "Chat")
			refuses("is sent by the server, so the server cannot listen for it", wire.server, "once", "Health", print)
		end)

		it("names the wrong argument", function()
			refuses("Chat: carries no data", ada, "emit", "Chat", 1)
			refuses('on("Health"): expected a function', ada, "on", "Health", "print")
			refuses("expected a player or a list of players", wire.server, "emit", nil, "Health", 1)
			refuses("expected a player in a list", wire.server, "emit", { Ada = true }, "Health", 1)
			refuses('"Ada" has already joined', wire, "join", "Ada")
		end)

		it("says when the network is destroyed", function()
			local connection = ada:on("Health", print)
			wire:destroy()
			wire:destroy()
			expectSame(connection.Connected, false)
			refuses("has been destroyed", ada, "emit", "Chat")
			refuses("has been destroyed", wire.server, "on", "Chat", print)
			refuses("has been destroyed", wire, "join", "Bo")
		end)
	end)
end

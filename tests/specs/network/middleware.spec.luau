local ask = require("./ask")
local record = require("./record")
local steps = require("./steps")
local support = require("../../support")
local Keywire, expectError, expectSame = support.Keywire, support.expectError, support.expectSame

local MESSAGES = {
	Echo = { from = "client", data = "u8", reply = "u8" },
	Number = { from = "both", data = "u8" },
	Other = { from = "both", data = "u8" },
}

local function drop()
	return Keywire.Drop
end

local function echo(_, number)
	return number
end

return function()
	describe("middleware", function()
		local wire, server, ada, heard, errors
		beforeEach(function()
			wire = Keywire.createLoopback({ messages = MESSAGES })
			server, ada = wire.server, wire:join("Ada")
			heard, errors = record.server(server, "Number", "Other"), record.errors(server)
		end)

		it("of the config runs on both sides, ahead of what is added later", function()
			local log = {}
			local function note(label, stage)
				local function handler(context)
					table.insert(log, `{label}: {context.side} {context.stage} {context.message} {context.player}`)
				end
				return { stage = stage, handler = handler }
			end
			local shared = Keywire.createLoopback({
				messages = MESSAGES,
				middleware = { note("config", "send"), note("config", "receive") },
			})
			shared.server:use(note("added", "receive"))
			shared:join("Bo"):emit("Number", 1)
			shared.server:emit("Bo", "Other", 1)
			shared:step()
			expectSame(log, {
				"config: client send Number nil",
				"config: server send Other Bo",
				"config: server receive Number Bo",
				"added: server receive Number Bo",
				"config: client receive Other nil",
			})
		end)

		it("runs once for a broadcast, and names every recipient", function()
			local seen = {}
			wire:join("Bo")
			wire:join("Cy")
			server:use({
				stage = "send",
				handler = function(context)
					table.sort(context.players)
					table.insert(seen, { context.players, context.player })
				end,
			})
			server:emitAll("Number", 1)
			server:emitExcept({ "Ada", "Cy" }, "Number", 2)
			server:emit({}, "Number", 3)
			expectSame(seen, { { { "Ada", "Bo", "Cy" } }, { { "Bo" }, "Bo" } })
		end)

		for _, stage in { "send", "receive" } do
			describe(`at the {stage} stage`, function()
				local side, reports, problems, who
				beforeEach(function()
					side, who = if stage == "send" then ada else server, if stage == "send" then "" else " Ada"
					reports, problems = record.errors(side)
				end)

				local function use(handler, name)
					return side:use({ stage = stage, messages = { name or "Number" }, handler = handler })
				end

				it("drops only its own messages, skips later handlers, and can be disconnected", function()
					local connection, later = use(drop), 0
					use(function()
						later += 1
					end)
					ada:emit("Number", 1)
					ada:emit("Other", 2)
					wire:step()
					connection:Disconnect()
					ada:emit("Number", 3)
					wire:step()
					expectSame(heard, { "Ada Other 2", "Ada Number 3" })
					expectSame({ reports, later, connection.Connected }, { { `dropped{who} Number` }, 1, false })
				end)

				it("changes the data and the raw bytes for later handlers", function()
					local bytes
					use(function(context)
						context.updateData(context.data + 1)
					end)
					use(function(context)
						context:updateData(context.data * 10)
						bytes = buffer.tostring(context:getRawData().buffer)
						buffer.writeu8(context.getRawData().buffer, 0, 99)
					end)
					ada:emit("Number", 1)
					wire:step()
					expectSame({ heard, bytes }, { { "Ada Number 20" }, "\20" })
				end)

				it("loses only the message whose handler throws, or whose new data is wrong", function()
					use(function(context)
						assert(context.data ~= 1, "no ones")
						context.updateData(context.data * 2)
					end)
					for _, number in { 1, 200, 3 } do
						ada:emit("Number", number)
					end
					wire:step()
					expectSame({ heard, reports }, { { "Ada Number 6" }, table.create(2, `middleware{who} Number`) })
					expect(string.find(problems[1].detail, "no ones")).to.be.ok()
				end)

				it("gives up on a handler after ten seconds, and lets the rest through", function()
					use(function(context)
						context.wait(11)
					end)
					ada:emit("Number", 1)
					ada:emit("Other", 2)
					wire:step(0)
					wire:step(9.9)
					expectSame(heard, {})
					wire:step(0.1)
					steps(wire, 2, 1)
					expectSame({ heard, reports }, { { "Ada Other 2" }, { `middleware{who} Number` } })
				end)

				it("changes a request, but not its reply", function()
					server:setCallback("Echo", echo)
					for _, each in { ada, server } do
						each:use({
							stage = stage,
							handler = function(context)
								context.updateData(context.data + 1)
							end,
						})
					end
					local call = ask(ada, "Echo", 1)
					steps(wire, 2)
					expectSame(call.value, { ok = true, value = 2 })
				end)

				it("tells the caller of a request that it drops", function()
					server:setCallback("Echo", echo)
					use(drop, "Echo")
					local call = ask(ada, "Echo", 1)
					steps(wire, 2)
					expectSame(call.value, { ok = false, code = "dropped" })
				end)
			end)
		end

		it("never sees a value that fails its schema", function()
			local seen = 0
			ada:use({
				stage = "send",
				handler = function()
					seen += 1
				end,
			})
			expectError(function()
				ada:emit("Number", 256)
			end, "Number")
			expectSame({ seen, errors }, { 0, {} })
		end)

		for text, mistake in
			{
				['Did you mean "receive"?'] = { stage = "recieve", handler = drop },
				["use.handler: expected a function"] = { stage = "send" },
				['Did you mean "Number"?'] = { stage = "send", messages = { "Numbre" }, handler = drop },
				['the server does not send "Echo"'] = { stage = "send", messages = { "Echo" }, handler = drop },
				['Did you mean "messages"?'] = { stage = "send", message = { "Number" }, handler = drop },
			}
		do
			it(`is refused with: {text}`, function()
				expectError(function()
					server:use(mistake)
				end, text)
			end)
		end
	end)
end

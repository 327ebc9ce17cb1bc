-- The attacks that are known by name.
local Attack = require("./Attack")
local collidingKeys = require("../../tests/support/collidingKeys")
local support = require("../../tests/support")

type Plan = Attack.Plan

local function listOf(item: any, max: number?): any
	return { type = "array", of = item, max = max }
end

local function message(data: any, reply: any): any
	return { from = "client", data = data, reply = reply }
end

local SWITCHES, switches = listOf({ on = "boolean" }), table.create(65535, { on = true })
local SIX = { a = "u8", b = "u8", c = "u8", d = "u8", e = "u8", f = "u8" }
local records = table.create(40000, { a = 1, b = 2, c = 3, d = 4, e = 5, f = 6 })

--- An empty table is what takes the most memory for its weight.
local function emptyTables(count: number): { any }
	return table.create(count, {})
end

local function listen(server: any, reached: () -> ())
	server:on("M", reached)
end

local function answer(server: any, reached: () -> ())
	server:setCallback("M", function()
		reached()
		return 1
	end)
end

local function waitIn(name: string): (any, () -> ()) -> ()
	return function(server, reached)
		local function handler(context)
			reached()
			context.wait(5)
		end
		server:use({ stage = "receive", messages = { name }, handler = handler })
		server:on(name, function() end)
	end
end

--- Packets of `count` times `value`, as the message M. A `sender` schema has the same bytes, and looser checks.
local function replay(name: string, shows: string, serve: any, sent: any): Plan
	local messages = { M = message(sent.schema, sent.reply) }
	local senders = { M = message(sent.sender or sent.schema, sent.reply) }
	local packet = Attack.capture(senders, "M", table.create(sent.count or 1, sent.value), { messageWork = 2 ^ 30 })
	return { name = name, messages = messages, packets = { packet }, serve = serve, shows = shows }
end

local function largestBlobs(name: string, shows: string, serve: any): Plan
	local messages = { M = message("unknown") }
	local packets = { Attack.captureLargest(messages, "M", emptyTables, 4) }
	return { name = name, messages = messages, packets = packets, serve = serve, shows = shows }
end

local function unionUpTo(max: number): any
	local variants = { a = {}, b = { x = { type = "u8", max = max } } }
	return listOf({ type = "union", tag = "kind", variants = variants }, 1000)
end

local function wrongUnions(): Plan
	local value = table.create(1000, { kind = "a" })
	value[1000] = { kind = "b", x = 2 }
	local sent = { schema = unionUpTo(1), sender = unionUpTo(2), value = value, count = 100 }
	return replay("lists of unions, wrong in the last byte", "invalid", listen, sent)
end

--- A client that greets again has made its network anew. A loopback keeps the greeting from its taps.
local function greetings(): Plan
	local plan = replay("a greeting before each 1,000 messages", "reached", waitIn("M"), {
		schema = "u8",
		value = 1,
		count = 1000,
	})
	local place = support.Place.new()
	local client, greeting = place:join(), nil
	place:onPacket(function(packet)
		greeting = greeting or if packet.from == "client" then packet.args[1] else nil
	end)
	for _, realm in { place.server, client } do
		local Keywire = realm:require("ReplicatedStorage.Keywire")
		realm:run(function()
			Keywire.createNetwork({ messages = plan.messages })
		end)
	end
	place:waitUntil(function()
		return greeting
	end)
	place:close()
	table.insert(plan.packets, 1, { bytes = greeting })
	return plan
end

--- Fills the room for early messages. Middleware, and then the queue, each get just under what they may hold, and then
--- the largest message that there is.
local function allTogether(): Plan
	local messages = { Early = message("unknown"), Ask = message("unknown", "u8"), Slow = message("unknown") }
	local function of(name: string, tables: number): Attack.Packet
		return Attack.capture(messages, name, { emptyTables(tables) })
	end
	local nearlyFull, largest = of("Slow", 10000), Attack.captureLargest(messages, "Slow", emptyTables, 4)
	local packets = { of("Early", 8000), of("Ask", 8000), nearlyFull, largest, nearlyFull, largest }
	return { name = "all together", messages = messages, packets = packets, serve = waitIn("Slow"), shows = "reached" }
end

return function(): { time: { Plan }, memory: { Plan }, greetings: Plan }
	local lists = { schema = SWITCHES, value = switches, count = 4 }
	local tiny = { schema = "u8", value = 2, count = 1000 }
	local tinyWrong = { schema = { type = "u8", max = 1 }, sender = "u8", value = 2, count = 1000 }
	local unheard = replay("lists of records, with no listener", "waiting", nil, lists)
	local greeting = greetings()
	return {
		greetings = greeting,
		time = {
			replay(
				"lists of u8",
				"reached",
				listen,
				{ schema = listOf("u8"), value = table.create(65535, 1), count = 3 }
			),
			replay("lists of one-boolean records", "reached", listen, lists),
			wrongUnions(),
			replay("64 KB strings that a pattern refuses", "invalid", listen, {
				schema = { type = "string", pattern = "^[%w_]+$" },
				sender = "string",
				value = string.rep("a", 65534) .. "!",
			}),
			unheard,
			greeting,
			replay("numbers that collide as keys", "reached", listen, {
				schema = { type = "set", of = "f64" },
				value = collidingKeys(2400),
			}),
			largestBlobs("unknown values full of tables", "reached", listen),
			replay("tiny messages", "reached", listen, tiny),
			replay("tiny wrong messages", "invalid", listen, tinyWrong),
			replay("tiny requests", "reached", answer, { schema = "u8", reply = "u8", value = 2, count = 128 }),
			replay("tiny wrong requests", "invalid", answer, {
				schema = tinyWrong.schema,
				sender = "u8",
				reply = "u8",
				value = 2,
				count = 128,
			}),
		},
		memory = {
			unheard,
			replay(
				"unknown values, with no listener",
				"waiting",
				nil,
				{ schema = "unknown", value = emptyTables(4000) }
			),
			replay("requests with no callback", "flood", nil, { schema = listOf(SIX), reply = "u8", value = records }),
			replay(
				"40,000 records in waiting middleware",
				"reached",
				waitIn("M"),
				{ schema = listOf(SIX), value = records }
			),
			largestBlobs("unknown values in waiting middleware", "reached", waitIn("M")),
			replay("a full queue", "flood", listen, { schema = SWITCHES, value = switches, count = 31 }),
			largestBlobs("a full queue of unknown values", "flood", listen),
			allTogether(),
		},
	}
end

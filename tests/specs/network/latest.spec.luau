local record = require("./record")
local steps = require("./steps")
local support = require("../../support")
local Keywire, expectSame = support.Keywire, support.expectSame

local CONFIG = { messages = { At = { from = "both", data = "u32", unreliable = "latest" } } }

local function create(realm)
	return realm:require("ReplicatedStorage.Keywire").createNetwork(CONFIG)
end

local function expectRising(numbers)
	assert(#numbers > 30 and #numbers < 120, `{#numbers} of 120 arrived`)
	for index = 2, #numbers do
		assert(numbers[index] > numbers[index - 1], `{numbers[index]} came after {numbers[index - 1]}`)
	end
end

return function()
	describe('an unreliable = "latest" message', function()
		it("never runs backwards over a link that reorders, sent to one or to all", function()
			local place = support.Place.new({ latency = 0.05, reorder = 0.5 })
			local ada = place:join("Ada")
			local server, client = create(place.server).server, create(ada).client
			local up, down = {}, {}
			server:on("At", function(_, number)
				table.insert(up, number)
			end)
			client:on("At", function(number)
				table.insert(down, number)
			end)
			place:advance(0.5)
			for number = 1, 120 do
				client:emit("At", number)
				if number % 2 == 0 then
					server:emitAll("At", number)
				else
					server:emit(ada.player, "At", number)
				end
				place:step()
			end
			place:advance(0.5)
			expectRising(up)
			expectRising(down)
		end)

		for _, stage in { "send", "receive" } do
			it(`is dropped when middleware at {stage} lets a later one pass it`, function()
				local wire = Keywire.createLoopback(CONFIG)
				local ada, heard = wire:join("Ada"), record.server(wire.server, "At")
				local side = if stage == "send" then ada else wire.server
				side:use({
					stage = stage,
					handler = function(context)
						context.wait(context.data)
					end,
				})
				ada:emit("At", 3)
				ada:emit("At", 1)
				steps(wire, 6, 1)
				expectSame(heard, { "Ada At 1" })
			end)
		end

		it("reaches a player after many went to others, and each sender has its own order", function()
			local wire = Keywire.createLoopback(CONFIG)
			local ada, bo = wire:join("Ada"), wire:join("Bo")
			local toAda, toServer = record.client(ada, "At"), record.server(wire.server, "At")
			wire.server:emit("Ada", "At", 1)
			for number = 1, 40_000 do
				wire.server:emit({}, "At", number)
			end
			wire.server:emit("Ada", "At", 2)
			ada:emit("At", 1)
			ada:emit("At", 2)
			bo:emit("At", 3)
			wire:step()
			expectSame({ toAda, toServer }, { { "At 1", "At 2" }, { "Ada At 1", "Ada At 2", "Bo At 3" } })
		end)

		it("starts afresh with a client that creates its network anew", function()
			local place = support.Place.new({ latency = 0.05, reorder = 0.9 })
			local ada = place:join("Ada")
			local heard = record.server(create(place.server).server, "At")
			for round = 1, 2 do
				local net = create(ada)
				place:advance(0.3)
				for _ = 1, if round == 1 then 200 else 1 do
					net.client:emit("At", round)
				end
				net:destroy()
			end
			place:advance(0.3)
			expectSame(heard[#heard], "Ada At 2")
		end)
	end)
end

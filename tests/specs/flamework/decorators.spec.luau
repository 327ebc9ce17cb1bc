local game = require("./game")
local support = require("../../support")
local expectSame = support.expectSame

local function play(signals)
	local place = game.open({ signals = signals })
	local service = game.load("service", place.server)
	local controller, client = game.load("controller", place:join("Ada"))
	place:advance(0.1)
	local function ignite()
		client:run(controller.ignite)
		place.server:run(service.ignite)
		place:advance(0.1)
	end
	local function act(name, argument)
		local result = client:run(function()
			return controller[name](argument)
		end)
		place:advance(0.2)
		return result
	end
	return { place = place, client = client, service = service, controller = controller, ignite = ignite, act = act }
end

return function()
	for _, signals in { "immediate", "deferred" } do
		describe(`decorated methods under Flamework, with {signals} signals`, function()
			it("get an early message after every onInit and before any onStart", function()
				local story = play(signals)
				story.act("say", "hello")
				expectSame(story.service.log, {})
				story.ignite()
				expectSame(story.service.log, { "init", "Ada: hello", "start" })
				expectSame(story.service.audited, { "hello" })
				expectSame(story.controller.log, { "health 80" })
			end)

			it("hear actions from ignition on, in the phases that they name", function()
				local story = play(signals)
				story.client:hold("J", 0.1)
				story.place:advance(0.1)
				story.ignite()
				story.client:hold("J", 0.1)
				story.place:advance(0.1)
				expectSame(story.controller.log, { "Jump Started", "Jump Ended" })
				expectSame(story.service.log, { "init", "start", "Ada Jump Started" })
			end)

			it("answer requests, also when async", function()
				local story = play(signals)
				story.ignite()
				expectSame({ story.act("buy", 7), story.act("buy", 8) }, { true, false })
				expectSame(story.controller.log, { "ready", "ready" })
			end)

			it("are inherited, come after middleware, and stop when Flamework drops their object", function()
				local story = play(signals)
				story.ignite()
				story.place.server:run(story.service.shout)
				story.act("wave")
				story.act("say", "hello")
				story.place.server:run(story.service.retire)
				story.act("wave")
				expectSame(story.service.log, { "init", "start", "Ada waves", "Ada: HELLO" })
			end)
		end)
	end

	describe("a decorator with no Flamework installed", function()
		it("says what to install", function()
			local realm = game.open().server
			realm:find("ReplicatedStorage.rbxts_include.node_modules.@flamework"):Destroy()
			local wire = game.load("promises", realm).wire
			local layer = realm:require("ReplicatedStorage.rbxts_include.node_modules.@rbxts.keywire.out.flamework")
			support.expectError(function()
				realm:run(function()
					layer.OnRequest(wire.server, "Double")
				end)
			end, "npm install @flamework/core")
		end)
	end)
end

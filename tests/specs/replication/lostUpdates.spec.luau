local remoteScene = require("../network/remoteScene")
local story = require("../../support/inputStory")
local support = require("../../support")
local expectNear, expectSame = support.expectNear, support.expectSame

local CONTROLS = story.game(
	{ Move = { { key = "Thumbstick1", deadzone = 0 } } },
	{ Move = { replicate = { perSecond = 60 } } }
)

return function()
	describe("a replicated stick", function()
		local place, realm, input, seen, getX
		beforeEach(function()
			local scene, client = remoteScene({ input = CONTROLS }), nil
			place, realm, client = scene.place, scene.join("Ada")
			input, seen = story.manualInput(CONTROLS), {}
			client:replicate(input)
			scene.server:onAction("Move", function(_, event)
				table.insert(seen, event.value.X)
			end)
			function getX()
				return scene.server:getValue(realm.player, "Move").X
			end
		end)

		local function push(x)
			story.move(input, "Thumbstick1", x, 0)
			place:step()
		end

		local function wiggle(count)
			for update = 1, count do
				push(0.2 + update % 2 / 10)
			end
		end

		-- Past three quarters, and the whole, of what an update's stamp can count.
		for _, count in { 1600, 2047 } do
			it(`settles on its last value after {count} updates in a row are lost`, function()
				push(0.1)
				realm.link.loss = 1
				wiggle(count - 1)
				push(0.9)
				place:advance(0.2)
				expectNear(getX(), 0.9, 0.001)
			end)
		end

		it("follows updates again as soon as they arrive, after 1,600 are lost", function()
			push(0.1)
			realm.link.loss = 1
			wiggle(1600)
			realm.link.loss = 0
			for step = 1, 5 do
				push(0.5 + step / 20)
			end
			expectNear(getX(), 0.75, 0.001)
		end)

		for _, behind in { 1, 30, 200 } do
			it(`drops an update that arrives {behind} late`, function()
				push(0.1)
				realm.link.latency = (behind + 0.5) / 60
				push(1)
				realm.link.latency = 0
				wiggle(behind + 10)
				expectSame({ #seen, table.find(seen, 1) }, { behind + 11 })
			end)
		end

		it("drops a settled value that newer updates have overtaken", function()
			push(0.1)
			realm.link.loss = 1
			push(1)
			realm.link.loss, realm.link.latency = 0, 0.5
			place:step()
			realm.link.latency = 0
			wiggle(60)
			expectSame({ #seen, table.find(seen, 1) }, { 61 })
		end)
	end)
end

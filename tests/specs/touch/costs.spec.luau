local Node = require("../../place/tree/Node")
local eachEngine = require("../engine/eachEngine")
local kilobytesWhileIdle = require("../engine/kilobytesWhileIdle")
local story = require("../../support/inputStory")
local support = require("../../support")

local BUTTONS =
	story.game({ Fire = { { button = "Hud.Fire" } }, Dash = { { device = "Touch", showTouchButton = true } } })

local function countConnections(client)
	local nodes, count = Node.subtree(Node.of(client.localPlayer)), 0
	table.insert(nodes, client.userInput)
	for _, node in nodes do
		for _, signal in node.signals or {} do
			count += #signal.listeners
		end
	end
	return count
end

local function addFire(client)
	local hud = client:create("ScreenGui", { Name = "Hud", Parent = client.localPlayer.PlayerGui })
	local fire = client:create("TextButton", { Name = "Fire", Parent = hud })
	client:settle()
	return fire
end

return function()
	eachEngine(nil, function(title, start)
		describe(`buttons {title}`, function()
			it("leave nothing connected once the handle is destroyed", function()
				local client, first, _, played = start(story.game({ Use = { "E" } }), { device = "Touch" })
				first:destroy()
				local fire, before = addFire(client), countConnections(client)
				local input = client:run(function()
					return client:require("ReplicatedStorage.Keywire").createInput(BUTTONS)
				end)
				local log = story.watch(input)
				played.place:advance(0.1)
				client:touchButton(fire)
				assert(countConnections(client) > before, "the count misses a live handle")
				input:destroy()
				played.place:advance(0.1)
				story.expectLog(log, { "Fire Started", "Fire Ended cancelled" })
				support.expectSame(countConnections(client), before)
			end)

			it("add no garbage to an idle frame", function()
				local _, _, _, plain = start(story.game({ Use = { "E" } }), { device = "Touch" })
				local client, _, _, played = start(BUTTONS, { device = "Touch" })
				addFire(client)
				local with, without = kilobytesWhileIdle(played.place), kilobytesWhileIdle(plain.place)
				assert(with <= without + 2, `{with} KB in 100 frames, against {without} KB without buttons`)
			end)
		end)
	end)
end

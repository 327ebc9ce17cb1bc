local Node = require("../../place/tree/Node")
local eachEngine = require("./eachEngine")
local story = require("../../support/inputStory")
local support = require("../../support")

local MENU = {
	contexts = {
		{
			name = "Menu",
			hideFromDefaultControls = true,
			bindings = { Up = { "W" }, Pick = { "ButtonA" }, Scroll = { "Thumbstick1" } },
		},
	},
}

local function createInput(client, config)
	return client:run(function()
		return client:require("ReplicatedStorage.Keywire").createInput(config)
	end)
end

local function countHooks(client)
	local count = #Node.of(client:service("RunService")).renderSteps + #client.contextActions.actions
	for _, name in { "UserInputService", "GuiService", "RunService" } do
		for _, signal in Node.of(client:service(name)).signals or {} do
			count += #signal.listeners
		end
	end
	return count
end

return function()
	eachEngine(nil, function(title, start)
		describe(`hideFromDefaultControls {title}`, function()
			it("keeps input from the character only while its context is enabled", function()
				local client, input, heard = start(MENU)
				input:enableContext("Menu")
				client:press("W")
				client:press("ButtonA")
				client:moveStick("Thumbstick1", 1, 0)
				heard("Up Started", "Pick Started", "Scroll Started 1,0")
				support.expectSame(client.controlsHold, {})
				client:release("W")
				input:disableContext("Menu")
				client:press("W")
				support.expectSame(client.controlsHold, { W = true })
			end)

			it("stops a walking character, though the stick rests off centre", function()
				local client, input = start(MENU)
				client:press("W")
				client:moveStick("Thumbstick1", 1, 0)
				support.expectSame(client.controlsHold, { W = true, Thumbstick1 = true })
				input:enableContext("Menu")
				client:release("W")
				client:moveStick("Thumbstick1", 0.04, 0.02)
				support.expectSame(client.controlsHold, {})
			end)

			it("hides a key from no other handle", function()
				local client, input, heard = start(MENU)
				local other = createInput(client, MENU)
				local otherLog = story.watch(other)
				input:enableContext("Menu")
				other:enableContext("Menu")
				client:tap("W")
				heard("Up Started", "Up Ended")
				story.expectLog(otherLog, { "Up Started", "Up Ended" })
				other:destroy()
				client:press("W")
				heard("Up Started")
				support.expectSame(client.controlsHold, {})
			end)
		end)
	end)

	eachEngine(nil, function(title, start)
		describe(`a handle {title}`, function()
			it("signals its contexts and bindings", function()
				local client, input = start(MENU)
				local said = {}
				input.contextChanged:Connect(function(name, enabled)
					table.insert(said, `{name} {enabled}`)
				end)
				input.bindingsChanged:Connect(function(context, action)
					table.insert(said, `{context}/{action}`)
				end)
				input:enableContext("Menu")
				input:disableContext("Menu")
				input:registerContext({ name = "Car", bindings = { Honk = { "H" } } })
				client:settle()
				support.expectSame(said, { "Menu true", "Menu false", "Car/Honk" })
			end)

			it("leaves nothing of its own connected, and another script's binding alone", function()
				local client, first = start(MENU)
				first:destroy()
				local calls = 0
				client:service("ContextActionService"):BindAction("Theirs", function()
					calls += 1
				end, false, support.Enum.KeyCode.W)
				local before = countHooks(client)
				local input = createInput(client, MENU)
				local log = story.watch(input)
				input:enableContext("Menu")
				client:press("W")
				assert(countHooks(client) > before, "the count misses a live handle")
				input:destroy()
				input:destroy()
				support.expectSame(countHooks(client), before)
				client:release("W")
				client:press("W")
				support.expectSame(calls, 2)
				story.expectLog(log, { "Up Started", "Up Ended cancelled" })
			end)

			it("is refused on the server, with the way out", function()
				local _, _, _, played = start(MENU)
				support.expectError(function()
					createInput(played.place.server, MENU)
				end, 'pass { source = "manual" }')
			end)
		end)
	end)
end

local support = require("../../support")
local expectSame = support.expectSame

local CONTROLS = {
	contexts = {
		{ name = "Aim", priority = 1, mouse = "locked", when = "!stunned" },
		{ name = "Shop", priority = 2, mouse = "free" },
		{ name = "Chat", priority = 3 },
		{ name = "Cutscene", priority = 4, modal = true },
	},
}

local function start()
	local place = support.Place.new({ characters = true })
	local client = place:join("Ada")
	local createInput = client:require("ReplicatedStorage.Keywire").createInput
	local function expectMouse(name)
		place:advance(0.05)
		expectSame(client:service("UserInputService").MouseBehavior.Name, name)
	end
	return client, createInput(CONTROLS), expectMouse, createInput
end

return function()
	describe("a context's mouse", function()
		it("is decided by the highest live context that has one", function()
			local _, input, expectMouse = start()
			input:enableContext("Aim")
			input:enableContext("Chat")
			expectMouse("LockCenter")
			for _, name in { "Shop", "Cutscene" } do
				input:enableContext(name)
				expectMouse("Default")
				input:disableContext(name)
				expectMouse("LockCenter")
			end
			input:setFlag("stunned", true)
			expectMouse("Default")
		end)

		it("gives back the game's own lock", function()
			local client, input, expectMouse = start()
			client:service("UserInputService").MouseBehavior = "LockCenter"
			input:enableContext("Shop")
			expectMouse("Default")
			input:destroy()
			expectMouse("LockCenter")
		end)

		it("holds against the camera, and does not keep a lock that the camera has dropped", function()
			local client, input, expectMouse = start()
			client.firstPerson = true
			expectMouse("LockCenter")
			input:enableContext("Shop")
			expectMouse("Default")
			input:disableContext("Shop")
			expectMouse("LockCenter")
			input:enableContext("Shop")
			client.firstPerson = false
			expectMouse("Default")
			input:disableContext("Shop")
			expectMouse("Default")

			client:press("MouseButton2")
			expectMouse("LockCurrentPosition")
			input:enableContext("Aim")
			expectMouse("LockCenter")
			client:release("MouseButton2")
			expectMouse("LockCenter")
			input:disableContext("Aim")
			expectMouse("Default")
		end)

		it("goes by priority between handles", function()
			local _, first, expectMouse, createInput = start()
			local second = createInput(CONTROLS)
			first:enableContext("Shop")
			second:enableContext("Aim")
			expectMouse("Default")
			first:destroy()
			expectMouse("LockCenter")
			second:destroy()
			expectMouse("Default")
		end)

		it("is locked or free", function()
			support.expectError(function()
				support.Keywire.createInput({ contexts = { { name = "Aim", mouse = "lock" } } }, { source = "manual" })
			end, "contexts.Aim.mouse")
		end)
	end)
end

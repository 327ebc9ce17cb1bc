local story = require("../../support/inputStory")
local support = require("../../support")
local expectSame = support.expectSame

local CONFIG = story.game({ Jump = { "E" }, Move = { story.WASD } })
local LIBRARY = "ReplicatedStorage.Keywire"

-- The client starts its bridge first, and the server's tree arrives afterwards.
local function start(options)
	local scene = story.engineInput(CONFIG)
	local place, client = scene.place, scene.client
	scene.system = client:require(LIBRARY).actionSystem
	scene.bridge = scene.system.bridge(scene.input, options)
	place.server:require(LIBRARY).actionSystem.buildScriptable(CONFIG, client.player)
	place:waitUntil(function()
		return client.localPlayer:FindFirstChild("KeywireActions")
	end)
	place:step()
	return scene, client, client.localPlayer.KeywireActions
end

-- What a simulation sees of Jump over some frames, as 1s and 0s.
local function sample(scene, frames)
	local seen = ""
	local connection = scene.client:service("RunService").PreSimulation:Connect(function()
		seen ..= if scene.client.localPlayer.KeywireActions.Jump:GetState() then "1" else "0"
	end)
	for _ = 1, frames do
		scene.place:step()
	end
	connection:Disconnect()
	return seen
end

return function()
	describe("actionSystem.bridge", function()
		it("fires values into the tree that the server builds", function()
			local _, client, actions = start()
			client:press("E")
			client:press("W")
			expectSame({ actions.Jump:GetState(), actions.Move:GetState().Y }, { true, 1 })
			client:release("W")
			expectSame(actions.Move:GetState().Y, 0)
		end)

		it("gives a position from the screen's corner, and (-1, -1) with no pointer", function()
			local config, Vector2 =
				story.game({ Aim = { "MousePosition" }, Point = { "TouchPosition" } }), support.Vector2
			local scene = story.engineInput(config)
			local client = scene.client
			local system = client:require(LIBRARY).actionSystem
			local actions = system.buildScriptable(config, client.localPlayer)
			client:touch(7, 8):lift()
			client:moveMouse(400, 300)
			local bridge = system.bridge(scene.input)
			expectSame({ actions.Aim:GetState(), actions.Point:GetState() }, { Vector2.new(400, 358), -Vector2.one })
			local finger = client:touch(0, 0)
			expectSame(actions.Point:GetState(), Vector2.new(0, 58))
			finger:lift()
			expectSame(actions.Point:GetState(), -Vector2.one)
			expectSame(scene.input:getValue("Aim"), Vector2.new(400, 300))
			bridge:destroy()
			expectSame(actions.Aim:GetState(), -Vector2.one)
		end)

		it("shows the simulation each tap of one frame", function()
			local scene, client = start()
			client:tap("E")
			client:tap("E")
			expectSame(sample(scene, 9), "110011000")
		end)

		it("bounds its backlog, and ends on the true state", function()
			local scene, client = start({ minimumHold = 0 })
			for _ = 1, 100 do
				client:tap("E")
			end
			expectSame(sample(scene, 20), string.rep("10", 8) .. "0000")
		end)

		it("rests while it is off, and picks up what is held", function()
			local scene, client, actions = start()
			client:press("E")
			scene.bridge:setEnabled(false)
			client:press("W")
			expectSame({ actions.Jump:GetState(), actions.Move:GetState().Y }, { false, 0 })
			scene.bridge:setEnabled(true)
			expectSame({ actions.Jump:GetState(), actions.Move:GetState().Y }, { true, 1 })
		end)

		it("fires again once a disabled InputAction is back", function()
			local scene, client, actions = start()
			client:press("E")
			actions.Jump.Enabled = false
			expectSame(sample(scene, 2), "00")
			actions.Jump.Enabled = true
			expectSame(sample(scene, 2), "01")
		end)

		it("rests at once when destroyed, and stays quiet", function()
			local scene, client, actions = start()
			client:press("W")
			client:tap("E")
			client:tap("E")
			scene.bridge:destroy()
			scene.bridge:destroy()
			expectSame(actions.Move:GetState().Y, 0)
			client:press("E")
			expectSame(sample(scene, 6), "000000")
		end)

		it("rests when the input is destroyed", function()
			local scene, client = start()
			client:press("E")
			scene.input:destroy()
			expectSame(sample(scene, 4), "1100")
		end)

		it("takes a tree, and warns of actions that do not match", function()
			local scene, client = start()
			local other = story.game({ Jump = { "Thumbstick2" }, Fly = { "F" }, Move = { story.WASD } })
			local root = scene.system.buildScriptable(other, client:create("Folder"))
			client:press("W")
			scene.system.bridge(scene.input, root)
			expectSame(root.Move:GetState().Y, 1)
			local warnings = support.takeWarnings()
			expectSame(#warnings, 2)
			assert(string.find(warnings[1], "Fly is not an action"), warnings[1])
			assert(string.find(warnings[2], "Jump is Direction2D"), warnings[2])
		end)

		it("builds only the chosen actions, and refuses an unknown one", function()
			local system, holder = support.Keywire.actionSystem, support.Instance.new("Folder")
			expectSame(#system.buildScriptable(CONFIG, holder, { actions = { "Move" } }):GetChildren(), 1)
			support.expectError(function()
				system.buildScriptable(CONFIG, holder, { actions = { "Jmup" } })
			end, 'Did you mean "Jump"?')
		end)
	end)
end

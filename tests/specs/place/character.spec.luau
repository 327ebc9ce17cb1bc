local support = require("../../support")
local Place, Vector3, expectNear, expectSame = support.Place, support.Vector3, support.expectNear, support.expectSame

local COUNTER = [[
	local RunService, counts = game:GetService("RunService"), { beats = 0, waits = 0, steps = 0 }
	table.insert(_G, counts)
	counts.connection = RunService.Heartbeat:Connect(function() counts.beats += 1 end)
	RunService:BindToRenderStep(`step {#_G}`, 1, function() counts.steps += 1 end)
	coroutine.wrap(function()
		while task.wait() do counts.waits += 1 end
	end)()
]]

return function()
	describe("a character", function()
		it("walks as the camera sees it, and jumps, under the default controls", function()
			local place = Place.new({ characters = true })
			local client = place:join("Ada")
			client:service("Workspace").CurrentCamera.CFrame = support.CFrame.Angles(0, math.pi / 2, 0)
			client:press("W")
			client:press("Space")
			place:step()
			expectNear(client:humanoid().MoveDirection, Vector3.new(-1, 0, 0))
			expectSame(client:humanoid().Jump, true)
		end)

		for _, closes in { false, true } do
			it(`takes its scripts with it, but not their render steps, with closesStoppedThreads {closes}`, function()
				local place = Place.new({
					characters = true,
					closesStoppedThreads = closes,
					scripts = { ["StarterPlayer.StarterCharacterScripts.Count.client"] = COUNTER },
				})
				local client = place:join("Ada")
				place:join("Bo")
				place:advance(0.1)
				local old = client.globals._G[1]
				local before = table.clone(old)
				assert(old.beats > 0 and old.waits > 0, "the script never ran")
				client:respawn()
				place:step()
				expectSame({ old.beats, old.waits, old.steps }, { before.beats, before.waits, before.steps + 1 })
				expectSame({ old.connection.Connected, #client.globals._G }, { false, 2 })
			end)
		end
	end)
end

local support = require("../../support")
local Place, expectError, expectSame = support.Place, support.expectError, support.expectSame

return function()
	describe("scripts", function()
		it("run on their own side, each realm with its own module state", function()
			local place = Place.new({
				scripts = {
					["ReplicatedStorage.Log"] = "--!native\nexport type Log = { string }\nreturn {}",
					["ServerScriptService.Main.server"] = "table.insert(require(game.ReplicatedStorage.Log), script.Name)",
					["ServerStorage.Idle.server"] = "error('not a home for scripts')",
					["StarterPlayer.StarterPlayerScripts.Main.client"] = [[
						table.insert(require(game.ReplicatedStorage.Log), script:GetFullName())
					]],
					["StarterGui.Hud.client"] = "table.insert(require(game.ReplicatedStorage.Log), script.Parent.Name)",
				},
			})
			local ada, bo = place:join("Ada"), place:join("Bo")
			expectSame(place.server:require("ReplicatedStorage.Log"), { "Main" })
			expectSame(ada:require("ReplicatedStorage.Log"), { "PlayerGui", "Players.Ada.PlayerScripts.Main" })
			expectSame(bo:require("ReplicatedStorage.Log"), { "PlayerGui", "Players.Bo.PlayerScripts.Main" })
		end)

		it("report an uncaught error with the script and its line", function()
			Place.new({ scripts = { ["ServerScriptService.Main.server"] = "\n\nerror('broken')" } })
			expectSame(string.match(support.takeErrors()[1], "[^\n]*"), "ServerScriptService.Main:3: broken")
		end)

		it("can start after a client has", function()
			local place = Place.new({
				start = false,
				scripts = { ["ServerScriptService.Main.server"] = "Instance.new('RemoteEvent', workspace)" },
			})
			local waiting = place:join():spawn("return workspace:WaitForChild('RemoteEvent').ClassName")
			place:step()
			expectSame(waiting.done, false)
			place:start()
			place:step()
			expectSame(waiting.value, "RemoteEvent")
		end)

		it("have no loadstring", function()
			expectError(function()
				Place.new():join():run("loadstring('')")
			end, "not available")
		end)
	end)

	describe("require", function()
		it("runs a module that yields once, for all who wait on it", function()
			local server = Place.new({ scripts = { ["ReplicatedStorage.Slow"] = "task.wait(1) return {}" } }).server
			local first = server:spawn("return require(game.ReplicatedStorage.Slow)")
			expect(server:require("ReplicatedStorage.Slow")).to.equal(first.value)
		end)

		it("refuses a cycle, and a module that returns nothing", function()
			local scripts = { ["ReplicatedStorage.Loop"] = "return require(script)", ["ReplicatedStorage.Mute"] = "" }
			local server = Place.new({ scripts = scripts }).server
			expectError(function()
				server:require("ReplicatedStorage.Loop")
			end, "required recursively")
			expectError(function()
				server:require("ReplicatedStorage.Mute")
			end, "exactly one value")
		end)

		it("loads a mounted model", function()
			local server = Place.new({ mounts = { ["ServerStorage.Packages.Copy"] = "default.project.json" } }).server
			expectSame(server:require("ServerStorage.Packages.Copy.vendor.services").Players.ClassName, "Players")
		end)
	end)

	describe("the clock", function()
		it("is virtual, and each machine has its own", function()
			local place = Place.new()
			place:advance(2)
			local client = place:join()
			support.expectNear({ client:run("return task.wait(30), time()") }, { 30, 30 })
			support.expectNear(place.server:run("return time()"), 32)
			expect(client.globals.os.clock()).never.to.equal(place.server.globals.os.clock())
		end)

		it("runs spawned, deferred and delayed threads in that order, and not a cancelled one", function()
			local log = Place.new().server:run([[
				local log = {}
				task.delay(0.002, table.insert, log, "later")
				task.delay(0.001, table.insert, log, "delayed")
				task.cancel(task.delay(0, table.insert, log, "cancelled"))
				task.defer(table.insert, log, "deferred")
				task.spawn(table.insert, log, "spawned")
				task.wait(1)
				return log
			]])
			expectSame(log, { "spawned", "deferred", "delayed", "later" })
		end)

		it("runs a frame in Roblox's order", function()
			local place, log = Place.new(), {}
			local client = place:join()
			local function logger(name)
				return function()
					table.insert(log, name)
				end
			end
			local RunService = client:service("RunService")
			for _, name in { "Heartbeat", "PreSimulation", "RenderStepped" } do
				RunService[name]:Connect(logger(name))
			end
			RunService:BindToRenderStep("Late", 200, logger("Late"))
			RunService:BindToRenderStep("Early", 100, logger("Early"))
			RunService:BindToRenderStep("Gone", 150, logger("Gone"))
			RunService:UnbindFromRenderStep("Gone")
			client.globals.task.delay(0, logger("timer"))
			place:step()
			expectSame(log, { "Early", "Late", "RenderStepped", "PreSimulation", "timer", "Heartbeat" })
		end)

		it("gives up on a call that never returns", function()
			expectError(function()
				Place.new().server:run("coroutine.yield()")
			end, "still waiting after 60 virtual seconds")
		end)
	end)

	describe("closing", function()
		it("runs the callbacks side by side, with or without the players, and nothing after the last", function()
			for _, leavesFirst in { true, false } do
				local place = Place.new({ leavesBeforeClose = leavesFirst })
				place:join()
				local log = place.server:run([[
					local log = {}
					for seconds = 2, 1, -1 do
						game:BindToClose(function()
							task.wait(seconds)
							table.insert(log, #game.Players:GetPlayers())
							task.defer(table.insert, log, `after {seconds}`)
						end)
					end
					return log
				]])
				place:close()
				local players = if leavesFirst then 0 else 1
				expectSame({ log, place.clients }, { { players, "after 1", players }, {} })
				support.expectNear(place.now, 2)
			end
		end)
	end)

	describe("options", function()
		it("give RunService the answers of edit mode and of Luau Execution, and start no Script", function()
			for edit, expected in
				{
					solo = { true, true, true, false },
					collaborative = { true, true, false, false },
					cloud = { false, false, true, false },
				}
			do
				local scripts = { ["ServerScriptService.Main.server"] = "error('started')" }
				local run = Place.new({ edit = edit, scripts = scripts }).server:service("RunService")
				expectSame({ run:IsStudio(), run:IsClient(), run:IsServer(), run:IsRunning() }, expected, edit)
			end
		end)

		it("refuse an unknown name", function()
			expectError(function()
				Place.new({ latancy = 1 })
			end, '"latancy" is not an option')
		end)

		it("make Vector3 the native vector, with native code or without", function()
			for _, codegen in { false, true } do
				local server = Place.new({ nativeVectors = true, codegen = codegen }).server
				local source = "local v = Vector3.new(3, 4) return type(v), typeof(v), (v * 2).X, CFrame.new(v).Y"
				expectSame({ server:run(source) }, { "vector", "Vector3", 6, 4 })
			end
		end)
	end)
end

local record = require("../../support/record")
local support = require("../../support")
local Enum, Instance, Place = support.Enum, support.Instance, support.Place
local expectError, expectSame = support.expectError, support.expectSame

return function()
	describe("strictness", function()
		local mistakes = {
			{ "return workspace.Nope", "Nope is not a valid member of Workspace" },
			{ "Instance.new('Frame').Visble = true", "Visble is not a valid member of Frame" },
			{ "Instance.new('Frame').Visible = 1", "boolean expected, got number" },
			{ "Instance.new('Frame').SizeConstraint = Enum.KeyCode.A", "Enum.SizeConstraint expected" },
			{ "Instance.new('Frame').ClassName = 'Part'", "read only" },
			{ "Instance.new('Players')", "Unable to create" },
			{ "workspace.GetChildren()", "Expected ':' not '.'" },
			{ "workspace:SetAttribute('List', {})", "not a supported attribute type" },
			{ "workspace:GetPropertyChangedSignal('Nope')", "not a valid property name" },
			{ "workspace.ChildAdded:connect(print)", "connect is not a valid member" },
			{ "game:GetService('Nope')", "not a service" },
			{ "return Enum.KeyCode.Spcae", "Spcae is not a valid member" },
			{ "return game:GetService('UserInputService').InputBegan", "only be used on the client" },
			{ "return game:GetService('RunService').RenderStepped", "only be used on the client" },
			{ "Instance.new('RemoteEvent'):FireServer()", "only be used on the client" },
			{ "local part = Instance.new('Part') part:Destroy() part.Parent = workspace", "is locked" },
			{ "local part = Instance.new('Part') part.Parent = part", "circular" },
		}
		for _, mistake in mistakes do
			it(`refuses, on the server: {mistake[1]}`, function()
				expectError(function()
					support.realm:run(mistake[1])
				end, mistake[2])
			end)
		end

		it("refuses a server's member, and a server's Instance, on a client", function()
			local client = Place.new():join()
			expectError(function()
				client:run("return Instance.new('RemoteEvent').OnServerEvent")
			end, "only be used on the server")
			expectError(function()
				client:create("Folder", { Parent = client.player })
			end, "an Instance of Server")
		end)
	end)

	describe("types", function()
		it("have Roblox's names", function()
			local names = support.realm:run([[
				local names = {}
				local signal = game.Changed
				for _, value in { game, Enum, Enum.KeyCode, Enum.KeyCode.A, signal, signal:Once(print), Vector3.one, {} } do
					table.insert(names, typeof(value))
				end
				return table.concat(names, " ")
			]])
			expectSame(names, "Instance Enums Enum EnumItem RBXScriptSignal RBXScriptConnection Vector3 table")
		end)

		it("let Instances and enum items be table keys", function()
			local frame = Instance.new("Frame", Instance.new("Folder"))
			local set = { [frame] = true, [Enum.SizeConstraint.RelativeXY] = true }
			expectSame({ set[frame.Parent.Frame], set[frame.SizeConstraint] }, { true, true })
		end)

		it("include today's 283 KeyCodes", function()
			expectSame({ #Enum.KeyCode:GetEnumItems(), Enum.KeyCode.MouseLeftButton.Value }, { 283, 1026 })
			expectSame({ Enum.KeyCode.Unknown.Name, Enum.KeyCode:FromValue(1034).Name }, { "None", "TouchPosition" })
		end)
	end)

	describe("an Instance", function()
		it("tells of its moves and its end", function()
			local top, log = Instance.new("Folder"), {}
			local model = Instance.new("Model")
			local part = Instance.new("Part", model)
			for _, event in { "ChildAdded", "ChildRemoved", "DescendantAdded", "DescendantRemoving" } do
				top[event]:Connect(function(instance)
					table.insert(log, `{event} {instance}`)
				end)
			end
			local ancestry, destroying = record(part.AncestryChanged), record(part.Destroying)
			local connection = part.Changed:Connect(function() end)
			model.Parent = top
			expectSame(log, { "ChildAdded Model", "DescendantAdded Model", "DescendantAdded Part" })
			expectSame(ancestry, { { model, top } })
			table.clear(log)
			model:Destroy()
			expectSame(log, { "DescendantRemoving Model", "DescendantRemoving Part", "ChildRemoved Model" })
			expectSame({ #destroying, connection.Connected }, { 1, false })
		end)

		it("tells of a property or attribute only when it changes", function()
			local frame = Instance.new("Frame")
			local visible, team = record(frame:GetPropertyChangedSignal("Visible")), record(frame.AttributeChanged)
			frame.Visible = true
			for _ = 1, 2 do
				frame.Visible = false
				frame:SetAttribute("Team", "Red")
			end
			expectSame({ #visible, team, frame:GetAttributes() }, { 1, { { "Team" } }, { Team = "Red" } })
		end)

		it("is cloned with its inner references", function()
			local link = Instance.new("ObjectValue")
			link.Value = Instance.new("Folder", link)
			local clone = link:Clone()
			expectSame(clone.Value, clone.Folder)
		end)

		it("waits for a child: until a timeout, or with a warning after five seconds", function()
			local folder = Instance.new("Folder")
			expectSame(support.run(folder.WaitForChild, folder, "Late", 1), nil)
			local waiting = support.spawn(folder.WaitForChild, folder, "Late")
			support.advance(6)
			expectSame(support.takeWarnings(), { `Infinite yield possible on 'Folder:WaitForChild("Late")'` })
			Instance.new("Part", folder).Name = "Late"
			support.advance()
			expectSame(waiting.value, folder.Late)
		end)
	end)

	describe("signals", function()
		local STORY = [[
			local log, signal = {}, require(game.ReplicatedStorage.Keywire.vendor.signal).new()
			signal:Connect(function() table.insert(log, "first") task.wait(1) end)
			signal:Once(function() table.insert(log, "once") end)
			local brief = signal:Connect(function() table.insert(log, "brief") end)
			signal:Fire()
			table.insert(log, "fired")
			brief:Disconnect()
			signal:Fire()
			return log
		]]
		local function play(options)
			return table.concat(Place.new(options).server:run(STORY), " ")
		end

		it("run at once when immediate, in either order", function()
			expectSame(play({ signals = "immediate" }), "first once brief fired first")
			expectSame(play({ newestListenerFirst = true }), "brief once first fired first")
		end)

		it("run later when deferred, unless disconnected by then", function()
			expectSame(play({ signals = "deferred" }), "fired first once first")
		end)

		it("carry on past a listener that throws", function()
			local bindable = Instance.new("BindableEvent")
			bindable.Event:Connect(error)
			local calls = record(bindable.Event)
			bindable:Fire("broken")
			expectSame({ calls, #support.takeErrors() }, { { { "broken" } }, 1 })
		end)
	end)

	describe("a Scriptable InputBinding", function()
		it("drives its action, once for each change, and only while enabled", function()
			local action = Instance.new("InputAction", Instance.new("InputContext"))
			local binding, states = Instance.new("InputBinding", action), record(action.StateChanged)
			expectError(function()
				binding:Fire(true)
			end, "Scriptable")
			binding.Type = Enum.InputBindingType.Scriptable
			expectError(function()
				binding:Fire(1)
			end, "takes a boolean")
			binding:Fire(true)
			binding:Fire(true)
			action.Parent.Enabled = false
			binding:Fire(false)
			expectSame({ states, action:GetState() }, { { { true } }, true })
		end)
	end)
end

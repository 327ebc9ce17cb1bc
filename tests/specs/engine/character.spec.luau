local kilobytesWhileIdle = require("./kilobytesWhileIdle")
local support = require("../../support")
local Vector3, expectError, expectNear, expectSame =
	support.Vector3, support.expectError, support.expectNear, support.expectSame

local BOTH = { move = "Move", jump = "Jump" }
local FORWARD = Vector3.new(0, 0, -1)
local CONTROLS = {
	contexts = {
		{
			name = "Play",
			enabledByDefault = true,
			bindings = {
				Move = { { up = "T", down = "G", left = "F", right = "H" }, "Thumbstick2" },
				Jump = { "Space" },
			},
		},
		{ name = "Menu", priority = 1, modal = true },
	},
}

local function start(actions, options)
	local place = support.Place.new({ characters = true, defaultControls = options == nil or options.defaultControls })
	local client = place:join("Ada")
	local Keywire = client:require("ReplicatedStorage.Keywire")
	local input = Keywire.createInput(CONTROLS)
	local function expectOrders(direction, jumps)
		place:step()
		expectNear(client:humanoid().MoveDirection, direction, 1e-4)
		expectSame(client:humanoid().Jump, jumps)
	end
	return client, input, expectOrders, actions and Keywire.driveCharacter(input, actions), Keywire
end

return function()
	describe("driveCharacter", function()
		it("follows the actions and not Roblox's keys, through a rebind, a menu and a respawn", function()
			local client, input, expectOrders = start(BOTH)
			client:press("D")
			expectOrders(Vector3.zero, false)
			input:rebind("Play", "Jump", "KBM", { "J" })
			client:press("Space")
			client:press("T")
			expectOrders(FORWARD, false)
			client:press("J")
			expectOrders(FORWARD, true)
			client:respawn()
			expectOrders(FORWARD, true)
			input:enableContext("Menu")
			expectOrders(Vector3.zero, false)
		end)

		it("is analog, and level for any camera but a swimmer's", function()
			local client, input, expectOrders = start(BOTH)
			local camera = client:service("Workspace").CurrentCamera
			client:moveStick("Thumbstick2", 0, 0.6)
			local speed = input:getValue("Move").Y
			assert(speed > 0 and speed < 1, "the stick should be part way")
			for _, pitch in { 0, 1, -math.pi / 2 } do
				camera.CFrame = support.CFrame.Angles(0, math.pi / 2, 0) * support.CFrame.Angles(pitch, 0, 0)
				expectOrders(Vector3.new(-speed, 0, 0), false)
			end
			client:humanoid():ChangeState(support.Enum.HumanoidStateType.Swimming)
			expectOrders(Vector3.new(0, -speed, 0), false)
		end)

		it("jumps once for a press that is over within a frame, unless it was cancelled", function()
			local client, input, expectOrders = start(BOTH)
			input:trigger("Jump")
			expectOrders(Vector3.zero, true)
			expectOrders(Vector3.zero, false)
			client:press("Space")
			client:blur()
			expectOrders(Vector3.zero, false)
		end)

		it("steers a vehicle at full throttle", function()
			local client, _, expectOrders = start(BOTH)
			local seat = client:create("VehicleSeat")
			expectOrders(Vector3.zero, false)
			client:sit(seat)
			client:press("T")
			client:press("F")
			expectOrders(Vector3.new(-1, 0, -1).Unit, false)
			expectNear({ seat.SteerFloat, seat.ThrottleFloat }, { -1, 1 })
		end)

		it("leaves to Roblox what it is not given", function()
			local client, _, expectOrders = start({ jump = "Play/Jump" })
			client:press("W")
			client:press("ButtonA")
			expectOrders(FORWARD, false)
			client, _, expectOrders = start({ move = "Move" })
			client:press("ButtonA")
			expectOrders(Vector3.zero, true)
		end)

		for _, defaultControls in { true, false } do
			for _, ending in { "Disconnect", "destroy" } do
				it(`lets go at {ending}, with defaultControls {defaultControls}`, function()
					local client, input, expectOrders, connection = start(BOTH, { defaultControls = defaultControls })
					client:press("T")
					client:press("D")
					expectOrders(FORWARD, false)
					local target = if ending == "destroy" then input else connection
					target[ending](target)
					client.place:step()
					expectOrders(if defaultControls then Vector3.xAxis else Vector3.zero, false)
					expectSame(connection.Connected, false)
				end)
			end
		end

		it("makes no garbage while the character stands, even with the mouse locked", function()
			local client, input = start(BOTH, { defaultControls = false })
			input:registerContext({ name = "Aim", enabledByDefault = true, mouse = "locked" })
			local plain = start(nil, { defaultControls = false })
			local with, without = kilobytesWhileIdle(client.place), kilobytesWhileIdle(plain.place)
			assert(with <= without + 2, `{with} KB in 100 frames, against {without} KB`)
		end)

		it("says what is wrong with its arguments", function()
			local _, input, _, _, Keywire = start()
			for text, actions in
				{
					['driveCharacter.move: "Jump" is of type button'] = { move = "Jump" },
					['driveCharacter.jump: "Move" is of type axis2d'] = { jump = "Move" },
					['"Move"?'] = { move = "Mvoe" },
					["driveCharacter.walk"] = { walk = "Move" },
					["name an action"] = {},
				}
			do
				expectError(function()
					Keywire.driveCharacter(input, actions)
				end, text)
			end
			expectError(function()
				Keywire.driveCharacter(CONTROLS, BOTH)
			end, "expected what createInput returned")
			expectError(function()
				support.Keywire.driveCharacter(support.Keywire.createInput(CONTROLS, { source = "manual" }), BOTH)
			end, "only a client")
		end)
	end)
end

local Visit = require("../menu/Visit")
local support = require("../../support")
local expectSame = support.expectSame

local JUMP = "Gameplay/Jump/1"

local function key(name)
	return function(client)
		client:press(name)
		return function()
			client:release(name)
		end
	end
end

local function swipe(direction)
	return function(client)
		client:swipe(direction)
		return function() end
	end
end

-- Dash moves to `spare`. Jump then asks for the same, and swaps.
local DEVICES = {
	KeyboardAndMouse = { dash = "Gameplay/Dash/1", spare = "J", old = key("Space"), new = key("J") },
	Gamepad = { dash = "Gameplay/Dash/1", spare = "ButtonR1", old = key("ButtonA"), new = key("ButtonR1") },
	Touch = {
		jump = "Gameplay/Jump/2",
		dash = "Gameplay/Dash/2",
		spare = "Swipe Left",
		old = swipe("Up"),
		new = swipe("Left"),
	},
}

local function play(device, signals, outages)
	local plan, stores, printed = DEVICES[device], {}, {}
	local place, client

	local function waitFor(line)
		place:waitUntil(function()
			return printed[#printed] == line
		end, 600)
	end
	-- A new server each time, so that only the DataStore can carry the change.
	local function join()
		table.clear(printed)
		place = support.Place.new({
			project = "examples/game/default.project.json",
			signals = signals,
			latency = 0.03,
			characters = true,
			dataStores = stores,
			onOutput = function(_, text)
				table.insert(printed, string.match(text, "^%[bindings%] (.*)"))
			end,
		})
		local step = place.step
		function place.step(...)
			place.dataStoresDown = outages ~= nil and outages:chance(0.6)
			step(...)
		end
		place.dataStoresDown = outages ~= nil
		client = place:join("Ada", { userId = 7, device = device })
		place:advance(0.5)
	end
	local function jumpsOn(press)
		local release, jumped = press(client), false
		for _ = 1, 6 do
			place:step()
			jumped = jumped or client:humanoid().Jump
		end
		release()
		place:advance(0.2)
		return jumped
	end

	join()
	expectSame({ jumpsOn(plan.old), jumpsOn(plan.new) }, { true, false })
	local ada = Visit.new(client, device)
	ada:open()
	local old = ada:row(plan.jump or JUMP).Binding.Text
	ada:rebind(plan.dash, plan.spare)
	ada:rebind(plan.jump or JUMP, plan.spare)
	ada:answer("swap")
	ada:choose(ada.panel.Close)
	if outages then
		-- A client sends nothing before its save has loaded.
		waitFor("saved")
	end
	place:advance(0.5)
	place:leave(client)
	place:close()

	join()
	waitFor("saved")
	expectSame({ jumpsOn(plan.old), jumpsOn(plan.new) }, { false, true })
	ada = Visit.new(client, device)
	ada:open()
	expect(ada:row(plan.dash).Binding.Text).to.equal(old)
end

return function()
	describe("a player of the example game rebinds, swaps, leaves, rejoins and jumps on the new input", function()
		for device in DEVICES do
			for seed, signals in { "immediate", "deferred" } do
				it(`on {device}, with {signals} signals`, function()
					play(device, signals)
				end)

				it(`on {device}, with {signals} signals and DataStores that fail at random`, function()
					play(device, signals, support.random(seed * 100 + #device))
					expect(string.find(table.concat(support.takeWarnings()), "failed", 1, true)).to.be.ok()
				end)
			end
		end
	end)
end

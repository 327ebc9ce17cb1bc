local game = require("./game")
local support = require("../../support")
local expectSame = support.expectSame

-- Loads the module in a game from which Flamework and the serializer have been removed.
local function loadWithoutFlamework()
	local realm = game.open().server
	local modules = realm:find("ReplicatedStorage.rbxts_include.node_modules")
	modules["@flamework"]:Destroy()
	modules["@rbxts"]["flamework-binary-serializer"]:Destroy()
	return game.load("promises", realm)
end

-- Makes a call, does `meanwhile` to its Promise, plays two seconds, and lists what the Promise's handlers heard.
local function follow(module, realm, ask, amount, meanwhile)
	local heard = {}
	realm:run(function()
		local promise = ask(amount)
		promise:andThen(function(value)
			table.insert(heard, value)
		end, function(problem)
			table.insert(heard, { code = rawget(problem, "code"), text = tostring(problem) })
		end)
		if meanwhile then
			meanwhile(promise)
		end
		for _ = 1, 20 do
			module.wire:step(0.1)
		end
	end)
	return heard
end

return function()
	describe("invokeAsync, with no Flamework installed", function()
		it("resolves with the reply, in both directions", function()
			local module, realm = loadWithoutFlamework()
			module.wire.server:setCallback("Double", function(_, amount)
				return amount * 2
			end)
			module.client:setCallback("Double", function(amount)
				return amount * 2
			end)
			expectSame(follow(module, realm, module.askServer, 200), { 400 })
			expectSame(follow(module, realm, module.askClient, 4), { 8 })
		end)

		it("rejects with the code when the player leaves", function()
			local module, realm = loadWithoutFlamework()
			local heard = follow(module, realm, module.askClient, 1, function()
				module.wire:leave("Ada")
			end)
			expectSame(heard, { { code = "left", text = '[Keywire] invokeAsync: the request got no answer: "left".' } })
		end)

		it("rejects a wrong value with its path", function()
			local module, realm = loadWithoutFlamework()
			local heard = follow(module, realm, module.askServer, 300)
			expect(string.find(heard[1].text, "[Keywire] Double", 1, true)).to.be.ok()
		end)

		it("discards the reply once cancelled, and leaves nothing in flight", function()
			local module, realm = loadWithoutFlamework()
			local asked, cancelled = 0, nil
			module.wire.server:setCallback("Double", function()
				asked += 1
				return 2
			end)
			local heard = follow(module, realm, module.askServer, 1, function(promise)
				cancelled = promise
				promise:cancel()
			end)
			expectSame({ heard, asked, cancelled:getStatus() }, { {}, 1, "Cancelled" })
			expectSame({ module.client:getStats().callsInFlight, module.client:getStats().errors }, { 0, 0 })
		end)
	end)
end

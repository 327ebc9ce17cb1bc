local fs = require("@lune/fs")
local record = require("./record")
local remoteScene = require("./remoteScene")
local support = require("../../support")
local expectSame = support.expectSame

local CONFIG = { messages = { Buy = { from = "client", reply = { coins = { type = "u8", optional = true } } } } }
local OPTIONS =
	{ scripts = { ["ReplicatedStorage.Promise"] = fs.readFile("node_modules/roblox-ts/include/Promise.lua") } }

return function()
	describe("a callback that returns a Promise", function()
		local function buy(callback)
			local scene = remoteScene(CONFIG, OPTIONS)
			local realm, client = scene.join("Ada")
			local Promise, errors = scene.place.server:require("ReplicatedStorage.Promise"), record.errors(scene.server)
			scene.server:setCallback("Buy", function()
				return callback(Promise)
			end)
			return realm:run(function()
				return client:invoke("Buy")
			end), errors
		end

		it("answers with what it resolves to, now or later", function()
			for _, isLate in { false, true } do
				local result, errors = buy(function(Promise)
					return if isLate
						then Promise.delay(0.2):andThenReturn({ coins = 5 })
						else Promise.resolve({ coins = 5 })
				end)
				expectSame({ result, errors }, { { ok = true, value = { coins = 5 } }, {} })
			end
		end)

		it("fails when it is rejected", function()
			local result, errors = buy(function(Promise)
				return Promise.reject("sold out")
			end)
			expectSame({ result, errors }, { { ok = false, code = "failed" }, { "callback Ada Buy" } })
		end)
	end)
end

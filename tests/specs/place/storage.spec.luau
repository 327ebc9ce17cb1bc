local support = require("../../support")
local Place, expectError, expectSame = support.Place, support.expectError, support.expectSame

local STORE = "local store = game:GetService('DataStoreService'):GetDataStore('Saves') "

return function()
	describe("JSON", function()
		local HttpService = support.realm:service("HttpService")

		it("makes a round trip", function()
			local value = { list = { 1, 2.5, 'é"\n' }, empty = {}, flag = false }
			expectSame(HttpService:JSONDecode(HttpService:JSONEncode(value)), value)
			expectError(function()
				HttpService:JSONDecode("{")
			end, "Can't parse JSON")
		end)

		it("refuses invalid UTF-8, NaN, mixed tables, holes and enum items", function()
			for _, value in { "\255", 0 / 0, { [1] = 1, name = 2 }, { [1] = 1, [3] = 3 }, support.Enum.KeyCode.A } do
				expectError(function()
					HttpService:JSONEncode({ value })
				end, "Can't convert to JSON")
			end
		end)
	end)

	describe("a DataStore", function()
		it("keeps a copy, buffers too, from one place to the next", function()
			local dataStores, save = {}, { coins = 1, bytes = buffer.create(2) }
			Place.new({ dataStores = dataStores }).server:run(STORE .. "store:SetAsync(7, ...)", save)
			save.coins = 50
			local server = Place.new({ dataStores = dataStores }).server
			server:run(STORE .. "store:UpdateAsync('7', function(save) save.coins += 1 return save end)")
			expectSame(server:run(STORE .. "return store:GetAsync('7')"), { coins = 2, bytes = buffer.create(2) })
		end)

		it("refuses what JSON cannot hold, and fails while it is down", function()
			local place = Place.new()
			expectError(function()
				place.server:run(STORE .. "store:SetAsync('7', { Enum.KeyCode.A })")
			end, "Can't convert to JSON")
			place.dataStoresDown = true
			expectError(function()
				place.server:run(STORE .. "store:GetAsync('7')")
			end, "502")
		end)

		it("can be written as the server closes", function()
			local place = Place.new()
			place.server:run(STORE .. "game:BindToClose(function() store:SetAsync('closed', true) end)")
			place:close()
			expectSame(place.dataStores, { Saves = { closed = true } })
		end)
	end)
end

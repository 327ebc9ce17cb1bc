local record = require("./record")
local support = require("../../support")
local Place, expectSame = support.Place, support.expectSame

--- Sends parts A, B and C in one batch to a client that cannot see `hidden`. Returns what it heard, and its errors.
local function sendThree(schema, hidden)
	local place, config = Place.new(), { messages = { Show = { from = "server", data = { part = schema } } } }
	local ada, heard, parts = place:join("Ada"), {}, {}
	local server = place.server:require("ReplicatedStorage.Keywire").createNetwork(config).server
	local client = ada:require("ReplicatedStorage.Keywire").createNetwork(config).client
	local errors = record.errors(client)
	client:on("Show", function(data)
		table.insert(heard, if data.part then data.part.Name else "nothing")
	end)
	for _, name in { "A", "B", "C" } do
		parts[name] = place.server:create("Part", { Name = name, Parent = place.server:service("Workspace") })
	end
	place:advance(0.5)
	ada:hide(parts[hidden])
	for _, name in { "A", "B", "C" } do
		server:emit(ada.player, "Show", { part = parts[name] })
	end
	place:advance(0.5)
	return heard, errors
end

return function()
	describe("a message whose Instance the receiver cannot see", function()
		it("is reported, and the rest of its batch arrives", function()
			for hidden, rest in { A = { "B", "C" }, B = { "A", "C" }, C = { "A", "B" } } do
				local heard, errors = sendThree("Instance", hidden)
				expectSame(heard, rest)
				expectSame(#errors, 1)
			end
		end)

		it("arrives without it when it is optional", function()
			local heard, errors = sendThree({ type = "Instance", optional = true }, "B")
			expectSame(heard, { "A", "nothing", "C" })
			expectSame(errors, {})
		end)
	end)
end

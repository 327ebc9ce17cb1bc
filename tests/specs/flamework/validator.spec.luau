local game = require("./game")
local support = require("../../support")
local expectError, expectSame = support.expectError, support.expectSame

local function fields(instance)
	return setmetatable(table.clone(instance), nil)
end

-- For each property of Sampler: a value, what it parses to, a wrong value and why.
local SAMPLES = {
	literal = { 2, 2, "b", 'got "b"' },
	template = { "user:7", "user:7", "user:x", "template" },
	short = { 12, "12", "abc", "over the limit of 2" },
	digit = { 9, 8, 10, "got 10" },
	flag = { "TRUE", true, "maybe", 'got "maybe"' },
	tags = { { 5, true }, { "0:5", "1:true" }, {}, "under the minimum" },
	counting = { { 0, 1 }, { 0, 1 }, { 0, 2 }, "item 2, 2: must be its index" },
	pair = { { "a", 1 }, { "a", 1 }, { 1, 1 }, "must be text" },
	record = { { a = "b" }, { a = "b" }, { a = 1 }, "needs text" },
	map = { { [7] = true }, { [7] = true }, { [300] = true }, "300" },
	set = { { a = true }, { a = true }, { [1] = true }, "must be text" },
	frozen = { { 1 }, { 1 }, 5, "expected a list" },
	either = { "walk", "walk", 5, "fits none" },
	only = { 200, 200, 5, "must fit exactly one" },
	both = { { gear = 1, bell = true }, { gear = 1, bell = true }, { gear = 1 }, "both.bell" },
	custom = { "one", 1, "two", "say one" },
}

return function()
	describe("a decorated class", function()
		local module
		beforeAll(function()
			module = game.load("validator")
		end)

		it("coerces, checks and transforms into an instance", function()
			local user = module.User:from({ username = "  TestUser  ", coins = "50" })
			expectSame(fields(user), { username = "testuser", coins = 50, banned = false })
			expectSame(user:greet(), "hi, testuser")
		end)

		it("lists every problem, and writes nothing unless all passes", function()
			local user = module.User:from({ username = "ada", coins = 1 })
			local result = module.parseInto(user, { username = "grace", coins = "nope", extra = 1 })
			expectSame({ result.ok, result.errors[1].property, result.errors[2].property }, { false, "coins", "extra" })
			expectSame(user.username, "ada")
		end)

		it("validates an instance that already exists", function()
			local user = module.User:from({ username = "ada", coins = 1 })
			expectSame(module.validate(user), {})
			user.coins = -1
			expectSame(module.validate(user)[1].value, -1)
			expectError(function()
				module.assertValid(user)
			end, "Validation failed:\n  coins: -1 -> expected")
			expectError(function()
				module.validate({})
			end, "expected an instance of a class with decorated properties")
		end)

		it("inherits its base's rules, and gives the base none of its own", function()
			expectError(function()
				module.Admin:from({ username = "a", coins = 1, level = 3 })
			end, "level: 3 -> must be even\n  username")
			expectError(function()
				module.User:from({ username = "ada", coins = 1, level = 2 })
			end, 'unknown key "level"')
			expectError(function()
				module.Admin:from({ username = "ada", coins = 1, level = 300 })
			end, "level: 300")
		end)

		it("is a message's data, and arrives as instances", function()
			local garage = module.Garage:from({
				ride = { tag = "car", hp = 250, gear = 4 },
				owner = { username = "Ada", coins = 3 },
			})
			local greeting, received = module.sendGarage(garage)
			expectSame({ greeting, fields(received.ride) }, { "hi, ada", { tag = "car", hp = 250, gear = 4 } })
			assert(
				getmetatable(received) == module.Garage and getmetatable(received.ride) == module.Car,
				"not instances"
			)
			garage.ride.gear = 1.5
			expectError(function()
				module.sendGarage(garage)
			end, "Park.ride.gear")
		end)

		it("builds a class in a union, and checks a nested instance", function()
			assert(getmetatable(module.Sampler:from({ either = { gear = 2 } }).either) == module.Bike, "not a Bike")
			local sampler = module.Sampler:from({ nested = module.Bike:from({ gear = 1 }) })
			sampler.nested.gear = "low"
			expectSame(module.validate(sampler)[1].property, "nested")
			expectError(function()
				module.Sampler:from({ nested = { gear = "low" } })
			end, "name it: @Nested(Class)")
		end)

		for property, sample in SAMPLES do
			it(`takes a right {property} and refuses a wrong one`, function()
				expectSame(module.Sampler:from({ [property] = sample[1] })[property], sample[2])
				expectError(function()
					module.Sampler:from({ [property] = sample[3] })
				end, sample[4])
			end)
		end
	end)
end

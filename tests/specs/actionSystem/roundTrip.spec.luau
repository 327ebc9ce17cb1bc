local serde = require("@lune/serde")
local story = require("../../support/inputStory")
local support = require("../../support")
local system, expectSame = support.Keywire.actionSystem, support.expectSame

local KEYS = { "W", "A", "S", "D", "Space", "MouseButton1" }
local HELD = { "LeftShift", "RightShift", "LeftControl", table.unpack(KEYS) }

local function randomBinding(random, actionType)
	local keys = random:shuffle(table.clone(KEYS))
	local scale = random:pick({ 1, 0.5, -2, { 2, -1, 0.25 } })
	local pressed = random:pick({ 0.1, 0.3, 0.9 })
	local choices = {
		button = {
			keys[1],
			{ chord = { random:pick({ "Shift", "LeftControl" }), keys[1] } },
			{ chord = { keys[1], keys[2] }, ordered = true },
			{ key = "ButtonR2", pressedThreshold = pressed, releasedThreshold = pressed - 0.0625 },
		},
		axis1d = { "ButtonR2", "MouseWheel", { positive = keys[1], negative = keys[2], scale = scale } },
		axis2d = {
			{ key = "Thumbstick1", curve = random:integer(1, 3), scale = scale },
			{ up = keys[1], down = keys[2], left = keys[3], right = "Thumbstick1Right", scale = scale },
		},
		axis3d = { { forward = keys[1], backward = keys[2], up = keys[3], left = "ButtonR2", scale = scale } },
		position = { "MousePosition", "TouchPosition" },
	}
	return random:pick(choices[actionType])
end

local function randomConfig(random)
	local config = { actions = {}, contexts = {} }
	for index = 1, 4 do
		config.actions[`Act{index}`] =
			{ type = random:pick({ "button", "button", "axis1d", "axis2d", "axis3d", "position" }) }
	end
	for index = 1, random:integer(1, 3) do
		local bindings = {}
		for number = 1, random:integer(1, 4) do
			local actionType = config.actions[`Act{number}`].type
			bindings[`Act{number}`] = { randomBinding(random, actionType), randomBinding(random, actionType) }
		end
		config.contexts[index] = {
			name = `Context{index}`,
			priority = random:integer(-2, 2),
			sink = random:chance(0.5),
			enabledByDefault = random:chance(0.8),
			bindings = bindings,
		}
	end
	return config
end

local function play(config, seed)
	local random = support.random(seed)
	local input, log = story.manualInput(config)
	for _ = 1, 30 do
		story.play(input, random:pick({ "+", "+", "-" }) .. random:pick(HELD))
		story.move(input, random:pick({ "Thumbstick1", "ButtonR2" }), random:number(0, 0.95), 0)
		input:step(0.1)
	end
	return log
end

return function()
	describe("a config that the Input Action System can express", function()
		it("plays the same after a trip through JSON, and through Instances", function()
			local events = 0
			for seed = 1, 60 do
				local config = randomConfig(support.random(seed))
				local written = system.toTree(config)
				local fromJson = system.fromTree(serde.decode("json", serde.encode("json", written.tree)))
				local fromInstances = system.read(system.build(config).root)
				expectSame({ written.skipped, fromJson.skipped, fromInstances.skipped }, { {}, {}, {} }, `seed {seed}`)
				support.expectNear(fromInstances.config, fromJson.config)

				local log = play(config, seed)
				expectSame(play(fromJson.config, seed), log, `seed {seed}`)
				expectSame(system.fromTree(system.toTree(fromJson.config).tree), fromJson, `seed {seed}`)
				events += #log
			end
			assert(events > 500, `only {events} events`)
		end)
	end)
end

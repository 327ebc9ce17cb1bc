local controls = require("./controls")
local fs = require("@lune/fs")
local serde = require("@lune/serde")
local story = require("../../support/inputStory")
local support = require("../../support")
local expectSame, Keywire = support.expectSame, support.Keywire
local expectLog, manualInput, play = story.expectLog, story.manualInput, story.play

local function change(action, bindings, context)
	return { context = context or "Gameplay", action = action, device = "KBM", bindings = bindings }
end

local function save(...)
	return { version = 1, changes = { ... } }
end

local function nested(depth)
	local value = { "A" }
	for _ = 1, depth do
		value = { value }
	end
	return value
end

return function()
	describe("a save", function()
		it("of version 1 opens whole, and is written the same", function()
			local fixture = serde.decode("json", fs.readFile("tests/fixtures/bindings-v1.json"))
			local input, log = manualInput(controls)
			expectSame(input:importBindings(fixture), { applied = 4, skipped = {} })
			play(input, "Space ButtonA J +Up")
			expectLog(log, { "Jump Started", "Jump Ended", "Move Started 0,-1" })
			expectSame(input:exportBindings(), fixture)
		end)

		it("holds only what changed, by name, so that a new default still arrives", function()
			local input = manualInput(controls)
			input:rebind("Gameplay", "Jump", "KBM", { support.Enum.KeyCode.J })
			local saved = input:exportBindings()
			expectSame(saved, save(change("Jump", { "J" })))

			local updated =
				manualInput({ contexts = { { name = "Gameplay", bindings = { Jump = { "Space", "ButtonB" } } } } })
			updated:importBindings(saved)
			expectSame(updated:getBindings("Gameplay", "Jump"), { "J", "ButtonB" })
		end)

		it("applies what is valid, explains the rest, and keeps it for the next export", function()
			local input = manualInput(controls)
			local given = save(change("Jump", { "J" }), change("Glide", { "G" }), change("Use", { "HyperKey" }))
			local result = input:importBindings(given)
			expectSame({ result.applied, result.skipped[1].path, result.skipped[2] }, {
				1,
				"save.changes[2]",
				{ path = "save.changes[3].bindings[1]", reason = 'unknown input "HyperKey".' },
			})
			expectSame(input:exportBindings(), given)
			input:rebind("Gameplay", "Use", "KBM", { "Q" })
			expectSame(
				input:exportBindings(),
				save(change("Jump", { "J" }), change("Use", { "Q" }), change("Glide", { "G" }))
			)
		end)

		it("reaches a context that is registered later, or again", function()
			local input = manualInput(controls)
			input:importBindings(save(change("Horn", { "N" }, "Car")))
			for _ = 1, 2 do
				input:registerContext({ name = "Car", bindings = { Horn = { "H" } } })
				expectSame(input:getBindings("Car", "Horn"), { "N" })
				input:unregisterContext("Car")
			end
			expectSame(#input:exportBindings().changes, 1)
		end)

		it("gives a default binding its function back", function()
			local config = story.game({ Use = { { key = "E", when = function() end } } })
			local input = manualInput(config)
			input:rebind("Game", "Use", "KBM", { input:getBindings("Game", "Use")[1], "F" })
			local again, log = manualInput(config)
			again:importBindings(input:exportBindings())
			play(again, "E +F")
			expectLog(log, { "Use Started" })
		end)

		it("from a later version goes back out untouched", function()
			local input, later = manualInput(controls), { version = 3, slots = { a = 1 } }
			expectSame(input:importBindings(later).skipped[1].reason, "this Keywire reads versions 1 to 2, not 3.")
			expectSame(input:exportBindings(), later)
		end)
	end)

	describe("anything else", function()
		local loop = {}
		loop[1] = loop
		local JUNK = {
			["a string"] = "{}",
			["no version"] = {},
			["no changes"] = { version = 1, changes = 5 },
			["a cycle"] = save(change("Jump", loop)),
			["great depth"] = save(change("Jump", nested(5000))),
			["a million items"] = save(change("Jump", table.create(1000000, "A"))),
			["a long string"] = save(change(string.rep("x", 100000), {})),
			["megabytes of text"] = save(change("Jump", table.create(2000, string.rep("x", 200)))),
			["NaN"] = save(change("Jump", { { key = "A", hold = 0 / 0 } })),
			["bad UTF-8"] = save(change("\255", {})),
			["an Instance"] = save(change("Jump", { support.Instance.new("Part") })),
			["a mixed table"] = save(change("Jump", { "A", extra = true })),
		}
		for name, junk in JUNK do
			it(`is skipped with a reason, and wipes nothing: {name}`, function()
				local input = manualInput(controls)
				input:rebind("Gameplay", "Use", "KBM", { "Q" })
				local result = input:importBindings(junk)
				expectSame({ result.applied, #result.skipped }, { 0, 1 })
				expectSame(input:exportBindings(), save(change("Use", { "Q" })))
				expectSame(Keywire.cleanBindings(controls, junk).ok, false)
				expectSame(Keywire.cleanBindings(controls, junk, { keepUnknown = true }).save, save())
			end)
		end
	end)

	describe("cleanBindings", function()
		it("keeps what fits the config, in canonical form", function()
			local given = save(
				change("Jump", { "j" }),
				change("Jump", { "K" }),
				change("Fly", { "F" }),
				change("Use", { "MousePosition" })
			)
			local result = Keywire.cleanBindings(controls, given)
			expectSame({ result.save, #result.skipped }, { save(change("Jump", { "J" })), 3 })
			expectSame(#Keywire.cleanBindings(controls, given, { keepUnknown = true }).save.changes, 3)
		end)

		it("stops at its limit of changes", function()
			local flood = save()
			for index = 1, 100000 do
				flood.changes[index] = true
			end
			expectSame(#Keywire.cleanBindings(controls, flood).skipped, 1025)
		end)
	end)
end

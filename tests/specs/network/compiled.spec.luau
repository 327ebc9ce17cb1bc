-- Generated coders change only speed.
local compileCoders = require("../../support/compileCoders")
local damageValue = require("../../fuzz/damageValue")
local randomSchema = require("../../support/schemas")
local spell = require("../../support/spell")
local startGenerated = require("../../fuzz/targets/generated")
local support = require("../../support")
local Keywire, expectSame = support.Keywire, support.expectSame

local KINDS = { "struct", "array", "u8", "i16", "f32", "boolean", "literal", "string", "Vector3", "Instance" }

local function compile(config)
	return (compileCoders(support.realm, config))
end

local function saying(message)
	return { messages = { Say = { from = "both", data = message.data, args = message.args } } }
end

--- All that happens when each side sends these lists of arguments, in every way that it can.
local function play(config, compiled, sends)
	local wire = Keywire.createLoopback(config, { compiled = compiled })
	local ada, log = wire:join("Ada"), {}
	local function note(...)
		table.insert(log, { ... })
	end
	wire.server:on("Say", note)
	ada:on("Say", note)
	wire:onPacket(function(packet)
		note(buffer.tostring(packet.buffer))
	end)
	for _, values in sends do
		note(pcall(ada.emit, ada, "Say", table.unpack(values)))
		note(pcall(wire.server.emitAll, wire.server, "Say", table.unpack(values)))
		note(pcall(wire.server.emit, wire.server, "Ada", "Say", table.unpack(values)))
		note(pcall(wire.server.emitExcept, wire.server, {}, "Say", table.unpack(values)))
	end
	wire:step()
	wire:destroy()
	return log
end

--- The module, and counts of the values that its coders took and of those that they left to the runtime.
local function counting(compiled)
	local counts, coders = { taken = 0, left = 0 }, {}
	for fingerprint, create in compiled.coders do
		coders[fingerprint] = function(code)
			local coder = create(code)
			for _, name in { "write", "read" } do
				local inner = coder[name]
				coder[name] = function(...)
					local result, work = inner(...)
					counts[if result == nil then "left" else "taken"] += 1
					return result, work
				end
			end
			return coder
		end
	end
	return { coders = coders }, counts
end

local function expectGenerated(message, values)
	local config = saying(message)
	local compiled, counts = counting(compile(config))
	expectSame(play(config, compiled, { values, values }), play(config, nil, { values, values }))
	expectSame({ counts.taken >= 8, counts.left }, { true, 0 })
end

return function()
	describe("a generated coder", function()
		it("gives the runtime's bytes, values, errors and work, on random schemas and damaged input", function()
			for seed = 1, 250 do
				local case = {}
				local try = startGenerated(support.random(seed), case)
				for _ = 1, 12 do
					local ok, problem = pcall(try)
					assert(ok, ok or `seed {seed}: {problem}\n  {spell(case)}`)
				end
			end
		end)

		it("sends the same packets, and refuses the same values, in every direction", function()
			for seed = 1, 60 do
				local random = support.random(seed)
				local schema, make = randomSchema(random, { depth = seed % 3, only = KINDS, compact = false })
				local config, sends = saying({ data = schema }), {}
				for index = 1, 6 do
					sends[index] = { if index % 3 == 0 then damageValue(random, make()) else make() }
				end
				expectSame(play(config, compile(config), sends), play(config, nil, sends))
			end
		end)

		it("takes the common kinds itself", function()
			local row = { id = "u16", alive = "boolean", at = "Vector3", name = "string" }
			local rows = table.create(200, { id = 7, alive = true, at = support.Vector3.one, name = "Ada" })
			expectGenerated({ data = row }, { rows[1] })
			expectGenerated({ data = { type = "array", of = row } }, { rows })
			expectGenerated({ args = { "u8", { type = "i32", optional = true }, "string" } }, { 1, -5, "é" })
			expectGenerated({ data = { part = { type = "Instance", class = "BasePart" } } }, {
				{ part = support.Instance.new("Part") },
			})
		end)

		it("keeps names and literals as text", function()
			local name = '"]] error("ran") --\n\\ \' `{x}` é\0'
			local data = { [name] = { type = "literal", values = { name, "a", "b", "c", 1e300 } }, ["end"] = "u8" }
			expectGenerated({ data = data }, { { [name] = name, ["end"] = 1 } })
		end)

		it("stays inside Luau's limits for a struct of 300 fields", function()
			local samples = { string = "a", Vector3 = support.Vector3.one, boolean = true, f64 = 0.1 }
			local data, value = {}, {}
			for index = 1, 299 do
				local kind = ({ "string", "Vector3", "boolean", "f64" })[index % 4 + 1]
				data[`f{index}`], value[`f{index}`] = kind, samples[kind]
			end
			data.rows, value.rows = { type = "array", of = {} }, { {} }
			for index = 1, 16 do
				data.rows.of[`v{index}`], value.rows[1][`v{index}`] = "Vector3", samples.Vector3
			end
			expectGenerated({ data = data }, { value })
		end)

		it("stays inside Luau's limits for 500 messages, some of which have long codes", function()
			local messages = {}
			for index = 1, 500 do
				messages[`M{index}`] = { from = "client", data = { type = "u16", max = index } }
			end
			messages.Say = { from = "both", data = "u8" }
			local config = { messages = messages }
			expectSame(play(config, compile(config), { { 5 } }), play(config, nil, { { 5 } }))
		end)
	end)

	describe("a stale module", function()
		it("is skipped where a bound has changed, with one warning", function()
			local compiled, counts = counting(compile(saying({ data = { type = "u8", max = 100 } })))
			local config = saying({ data = { type = "u8", max = 10 } })
			expectSame(play(config, compiled, { { 5 }, { 50 } }), play(config, nil, { { 5 }, { 50 } }))
			expectSame(counts, { taken = 0, left = 0 })
			expectSame(support.takeWarnings(), {
				'[Keywire] options.compiled: has no coder that fits Say. Messages still work, with less speed. Run "keywire build" again.',
			})
		end)

		it("warns when its message is now of a kind that the runtime takes, or it has only types", function()
			Keywire.createLoopback(saying({ data = "CFrame" }), { compiled = compile(saying({ data = "u8" })) })
			Keywire.createLoopback(saying({ data = "u8" }), { compiled = {} })
			expect(#support.takeWarnings()).to.equal(2)
		end)

		it("is refused if it is not a table", function()
			expect(function()
				Keywire.createLoopback(saying({}), { compiled = "Generated" })
			end).to.throw('options.compiled: expected the module that "keywire build" writes')
		end)
	end)
end

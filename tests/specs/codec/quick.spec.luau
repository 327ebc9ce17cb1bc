-- Small values take a shorter way through the codec, which must never show.
local damageBytes = require("../../fuzz/damageBytes")
local damageValue = require("../../fuzz/damageValue")
local randomSchema = require("../../support/schemas")
local spell = require("../../support/spell")
local support = require("../../support")
local Keywire, expectSame = support.Keywire, support.expectSame
local compilePayload = support.realm:require("ReplicatedStorage.Keywire.codec.Payload").compilePayload

local NUMBERS = { "u8", "u16", "u32", "i8", "i16", "i32", "f32", "f64" }
local MIXED = { "struct", "boolean", "literal", "string", "Vector3", table.unpack(NUMBERS) }
-- With little else, flags fill several bytes and a literal's straddle two.
local FLAGS = { "struct", "boolean", "literal", "u8" }

--- A check is the user's code, so only the general coder takes this schema. It lets everything pass.
local function generalTwin(schema)
	local twin = table.clone(schema)
	twin.check = function() end
	return twin
end

local function forEachCase(seeds, check)
	for seed = 1, seeds do
		local random = support.random(seed)
		local schema, make = randomSchema(random, { depth = seed % 3, only = if seed % 4 == 0 then FLAGS else MIXED })
		local ok, problem = pcall(check, schema, make, random)
		if not ok then
			error(`seed {seed}: {problem}\n  schema = {spell(schema)}`, 0)
		end
	end
end

--- Names to scalars, on both sides of each limit of the shorter way: the keys' count, length and alphabet.
local function randomMap(random)
	local kind = random:pick({ "boolean", "literal", table.unpack(NUMBERS) })
	local value, makeValue = randomSchema(random, { type = kind, depth = 0 })
	local key = random:pick({ { type = "string" }, { type = "string", min = 2, max = 300 } })
	local schema = { type = "map", key = key, value = value, max = random:pick({ 33, 99 }) }
	value.step = nil
	if random:chance(0.2) then
		schema, makeValue = { type = "set", of = key }, function()
			return true
		end
	end
	return schema,
		function()
			local map, stem = {}, random:pick({ "k", "k", "Player ", "Player ", "é", string.rep("k", 126) })
			for index = 1, random:pick({ 0, 1, 2, 3, 9, 10, 20, 32, 33 }) do
				map[stem .. index] = makeValue()
			end
			return map
		end
end

--- Values of which about half are damaged.
local function drafts(random, make)
	local values = { n = 10 }
	for index = 1, values.n do
		values[index] = if random:chance(0.5) then make() else damageValue(random, make())
	end
	return values
end

--- All that happens when a client sends these values in one frame.
local function play(schema, values)
	local wire = Keywire.createLoopback({ messages = { Say = { from = "client", data = schema } } })
	local ada, log = wire:join("Ada"), {}
	wire.server:on("Say", function(_, value)
		table.insert(log, { heard = value })
	end)
	wire:onPacket(function(packet)
		table.insert(log, { bytes = buffer.len(packet.buffer) })
	end)
	for index = 1, values.n do
		table.insert(log, { pcall(ada.emit, ada, "Say", values[index]) })
	end
	wire:step()
	wire:destroy()
	return log
end

return function()
	describe("a small value", function()
		it("has the same bytes, or the same error, as in the general coder", function()
			forEachCase(200, function(schema, make, random)
				local quick, general = Keywire.createCodec(schema), Keywire.createCodec(generalTwin(schema))
				local values = drafts(random, make)
				for index = 1, values.n do
					local value = values[index]
					expectSame({ pcall(quick.serialize, quick, value) }, { pcall(general.serialize, general, value) })
				end
			end)
		end)

		it("is read from whole or damaged bytes as in the general coder", function()
			forEachCase(200, function(schema, make, random)
				local quick, general = Keywire.createCodec(schema), Keywire.createCodec(generalTwin(schema))
				for round = 1, 16 do
					local whole = general:serialize(make()).buffer
					local bytes = if round <= 4 then whole else damageBytes(random, whole)
					expectSame(quick:deserialize(bytes), general:deserialize(bytes))
				end
			end)
		end)

		it("is sent, refused and heard as in the general coder, among others in a packet", function()
			forEachCase(80, function(schema, make, random)
				local values = drafts(random, make)
				expectSame(play(schema, values), play(generalTwin(schema), values))
			end)
		end)

		it("may have a metatable that encodes another value meanwhile", function()
			local codec = Keywire.createCodec({ a = "boolean", inner = { b = "boolean" }, z = "u8" })
			local inner = setmetatable({}, {
				__index = function()
					codec:serialize({ a = false, inner = { b = false }, z = 9 })
					return true
				end,
			})
			expectSame(codec:serialize({ a = true, inner = inner, z = 7 }).buffer, buffer.fromstring("\3\7"))
		end)

		it("takes the shorter way, within its stated room and its own part of a batch", function()
			local taken = 0
			forEachCase(400, function(schema, make)
				local quick, value = compilePayload(schema, "data", "Say").quick, make()
				local batch = quick and buffer.fromstring(string.rep("\xff", 5 + quick.room))
				local finish = quick and quick.write(value, batch, 5)
				if finish then
					taken += 1
					expectSame(buffer.readstring(batch, 0, 5), string.rep("\xff", 5))
					expectSame(quick.read(batch, 5, finish), value)
					expectSame(quick.read(batch, 5, finish + 1), nil)
				end
			end)
			assert(taken > 200, `only {taken} of 400 values took it`)
		end)
	end)

	describe("a map in a message", function()
		it("is sent, refused and heard as in the general coder", function()
			for seed = 1, 60 do
				local random = support.random(seed)
				local schema, make = randomMap(random)
				local values = drafts(random, make)
				expectSame(play(schema, values), play(generalTwin(schema), values), `seed {seed}`)
			end
		end)

		it("is read from whole or damaged bytes as in the general coder, whatever the order of its keys", function()
			local taken = 0
			for seed = 1, 150 do
				local random = support.random(seed)
				local schema, make = randomMap(random)
				local quick, codec = compilePayload(schema, "data", "Say").quick, Keywire.createCodec(schema)
				local value, batch = make(), buffer.create(quick.room)
				local finish = quick.write(value, batch, 0)
				local whole = codec:serialize(value).buffer
				if finish then
					taken += 1
					expectSame(quick.read(whole, 0, buffer.len(whole)), value, `seed {seed}`)
					whole = buffer.fromstring(buffer.readstring(batch, 0, finish))
					expectSame(codec:deserialize(whole).value, value, `seed {seed}`)
				end
				for _ = 1, 30 do
					local bytes = damageBytes(random, whole)
					local read = quick.read(bytes, 0, buffer.len(bytes))
					if read ~= nil then
						expectSame(codec:deserialize(bytes), { ok = true, value = read }, `seed {seed}`)
					end
				end
			end
			assert(taken > 50, `only {taken} of 150 maps took the shorter way`)
		end)

		it("is not read with a key that comes twice, or whose last character runs into the values", function()
			local quick = compilePayload({ type = "record", value = "u8" }, "data", "Say").quick
			expectSame(quick.read(buffer.fromstring("\2\1a\1b\1\2"), 0, 7), { a = 1, b = 2 })
			expectSame(quick.read(buffer.fromstring("\2\1a\1a\1\2"), 0, 7), nil)
			expectSame(quick.read(buffer.fromstring("\1\1\xc3\xa9"), 0, 4), nil)
		end)

		it("is not read with an unused flag set", function()
			local quick = compilePayload({ type = "record", value = "boolean" }, "data", "Say").quick
			expectSame(quick.read(buffer.fromstring("\1\1a\1"), 0, 4), { a = true })
			expectSame(quick.read(buffer.fromstring("\1\1a\3"), 0, 4), nil)
		end)
	end)
end

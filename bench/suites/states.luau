-- What a state costs in bytes, time and memory, beside sending and decoding its whole value.
local Place = require("../../tests/place")
local memory = require("../harness/memory")
local race = require("../harness/race")

local ENTITY = { id = "u8", x = "u8", y = "u8", z = "u8", orientation = "u8", animation = "u8" }
local ENTITIES = { type = "array", of = ENTITY }
local FRAME = { count = 1, rounds = 601 }

--- New tables, in which three of each hundred differ from one `turn` to the next.
local function entities(count: number, turn: number): { any }
	local list = table.create(count)
	for index = 1, count do
		local x = if index % 100 % 33 == 17 then turn % 256 else 0
		list[index] = { id = index % 256, x = x, y = 1, z = 2, orientation = 3, animation = 4 }
	end
	return list
end

local function open(Keywire: any, schema: any, first: any): any
	local wire = Keywire.createLoopback({
		messages = { All = { from = "server", data = schema } },
		states = { It = { data = schema } },
	})
	local scene = { wire = wire, server = wire.server, client = wire:join(1) }
	wire.server:setState("It", first)
	wire:step()
	return scene
end

local function bytesOf(Keywire: any, schema: any, first: any, second: any): number
	local scene, bytes = open(Keywire, schema, first), 0
	scene.wire:onPacket(function(packet)
		bytes += buffer.len(packet.buffer)
	end)
	scene.server:setState("It", second)
	scene.wire:step()
	return bytes
end

--- Times `setState` of lists that are new throughout, and with `isWholeFrame` its flush and delivery too.
local function setting(Keywire: any, count: number, isWholeFrame: boolean): any
	local scene, turn, lists =
		open(Keywire, ENTITIES, entities(count, 0)), 1, { entities(count, 0), entities(count, 1) }
	return {
		run = function()
			scene.server:setState("It", lists[turn + 1])
			if isWholeFrame then
				scene.wire:step()
			end
		end,
		verify = function()
			scene.wire:step()
			assert(scene.client:getState("It")[17].x == turn, "a change was lost")
			turn = 1 - turn
		end,
	}
end

local function emitting(Keywire: any): any
	local list = entities(100, 1)
	local scene, heard = open(Keywire, ENTITIES, list), 0
	scene.client:on("All", function(value)
		heard = #value
	end)
	return {
		run = function()
			scene.server:emitAll("All", list)
		end,
		verify = function()
			scene.wire:step()
			assert(heard == 100, "the list was lost")
			heard = 0
		end,
	}
end

--- Sets one number beside `count` entities, which are those that `getState` gave.
local function sharing(Keywire: any, count: number): any
	local scene = open(Keywire, { clock = "u32", entities = ENTITIES }, { clock = 0, entities = entities(count, 0) })
	return {
		run = function()
			local old = scene.server:getState("It")
			scene.server:setState("It", { clock = old.clock + 1, entities = old.entities })
			scene.wire:step()
		end,
		verify = function()
			assert(scene.client:getState("It").clock == scene.server:getState("It").clock, "a change was lost")
		end,
	}
end

--- The patch's own reading, without the packet around it, as `deserialize` is a list's.
local function applying(realm: any): any
	local function from(path: string): any
		return realm:require(`ReplicatedStorage.Keywire.{path}`)
	end
	local coder = from("states.runCoder")
	local part = from("states.parts.createPart").createPart(from("schema.readSchema").readSchema(ENTITIES, "data"))
	local old = part.adopt(entities(100, 0))
	local scratch, length = coder.encode(part.write, part.adopt(entities(100, 1), old), old, {})
	local bytes, result = buffer.fromstring(buffer.readstring(scratch, 0, length)), nil
	return {
		run = function(count: number)
			for _ = 1, count do
				result = coder.decode(part.read, old, bytes, length, nil, 0)
			end
		end,
		verify = function()
			assert(result[17].x == 1 and result[18] == old[18], "the patch was applied wrongly")
		end,
	}
end

local function decoding(Keywire: any): any
	local codec = Keywire.createCodec(ENTITIES)
	local bytes, result = codec:serialize(entities(100, 1)).buffer, nil
	return {
		run = function(count: number)
			for _ = 1, count do
				result = codec:deserialize(bytes)
			end
		end,
		verify = function()
			assert(result.value[17].x == 1, "the list was decoded wrongly")
		end,
	}
end

return function(report: any)
	local realm = Place.new({ nativeVectors = true }).server
	local Keywire = realm:require("ReplicatedStorage.Keywire")
	local function bytes(measure: string, most: number, schema: any, first: any, second: any)
		report:add(measure, bytesOf(Keywire, schema, first, second), "B", { atMost = most })
	end
	bytes("No change", 0, ENTITIES, entities(100, 0), entities(100, 0))
	bytes("One u8 of a struct", 4, ENTITY, entities(17, 0)[17], entities(17, 1)[17])
	bytes("One field in 3 of 100 Entities", 16, ENTITIES, entities(100, 0), entities(100, 1))

	local function kilobytes(count: number): number
		local kept = open(Keywire, ENTITIES, {})
		return memory.retained(function()
			kept.server:setState("It", entities(count, 0))
			kept.wire:step()
			return kept
		end)
	end
	report:add("Memory of 10,000 Entities over 1,000", kilobytes(10000) / kilobytes(1000), "x", { atMost = 12 })

	local function ratio(measure: string, most: number, ours: any, base: any, options: any)
		local seconds = race({ ours = ours, base = base }, options)
		local title = string.format("%s (%.2f us against %.2f)", measure, seconds.ours * 1e6, seconds.base * 1e6)
		report:add(title, seconds.ours / seconds.base, "x", { atMost = most })
	end
	ratio("setState over emitAll", 1, setting(Keywire, 100, false), emitting(Keywire), FRAME)
	ratio("Applying over decoding", 0.2, applying(realm), decoding(Keywire), nil)
	ratio("A field beside 10,000 shared Entities over 100", 1.25, sharing(Keywire, 10000), sharing(Keywire, 100), FRAME)
	ratio("A frame of 1,000 Entities over 100", 12, setting(Keywire, 1000, true), setting(Keywire, 100, true), FRAME)
end

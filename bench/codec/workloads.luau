-- What the codec suite serializes. Each has our schema, and the peer's metadata for the same data.
local Random = require("../../tests/place/types/Random")

export type Workload = {
	name: string,
	schema: any,
	metadata: any,
	--- Values of `scale` times the usual size, which a run goes through in turn.
	values: (scale: number) -> { any },
	--- Without it, the limit is one byte under the peer's size.
	mostBytes: number?,
	--- A file of straightLine/ that codes the same data.
	limit: string?,
}

local random = Random.new(1)

local function list(count: number, make: (index: number) -> any): { any }
	local items = table.create(count)
	for index = 1, count do
		items[index] = make(index)
	end
	return items
end

local function fieldsOf(schema: { [string]: string }): any
	local fields = {}
	for name, kind in schema do
		table.insert(fields, { name, { if kind == "Vector3" then "vector" else kind } })
	end
	return { "object_raw", fields }
end

local function byte(): number
	return random:integer(0, 255)
end

-- Exact as an f32, so that what comes back can be compared with what went in.
local function float(): number
	return random:integer(-80000, 80000) / 16
end

local function word(): string
	return `{random:pick({ "Sword", "Player", "Iron Shield", "Potion of healing" })} {random:integer(1, 999999)}`
end

local function scores(count: number): { [string]: number }
	local map = {}
	for index = 1, count do
		map[`{word()}/{index}`] = random:integer(0, 65535)
	end
	return map
end

local ENTITY = { id = "u8", x = "u8", y = "u8", z = "u8", orientation = "u8", animation = "u8" }
local MIXED = {
	id = "u32",
	health = "i16",
	level = "u8",
	speed = "f32",
	time = "f64",
	alive = "boolean",
	name = "string",
	position = "Vector3",
}
local SMALL = { id = "u16", health = "f32", alive = "boolean", name = "string" }

local workloads: { Workload } = {
	{
		name = "Entities",
		schema = { type = "array", of = ENTITY },
		metadata = { "array", fieldsOf(ENTITY) },
		values = function(scale)
			return {
				list(100 * scale, function()
					return { id = byte(), x = byte(), y = byte(), z = byte(), orientation = byte(), animation = byte() }
				end),
			}
		end,
		mostBytes = 601,
		limit = "entities",
	},
	{
		name = "Booleans",
		schema = { type = "array", of = "boolean" },
		metadata = { "array", { "boolean" } },
		values = function(scale)
			return { list(1000 * scale, function()
				return random:chance(0.5)
			end) }
		end,
		mostBytes = 127,
	},
	{
		name = "Mixed",
		schema = { type = "array", of = MIXED },
		metadata = { "array", fieldsOf(MIXED) },
		values = function(scale)
			return {
				list(100 * scale, function()
					return {
						id = random:integer(0, 2 ^ 31),
						health = random:integer(-1000, 1000),
						level = byte(),
						speed = float(),
						time = random:number(0, 1e6),
						alive = random:chance(0.5),
						name = word(),
						position = vector.create(float(), float(), float()),
					}
				end),
			}
		end,
	},
	{
		name = "Small struct",
		schema = SMALL,
		metadata = fieldsOf(SMALL),
		values = function()
			return { { id = 512, health = 87.5, alive = true, name = "Builderman" } }
		end,
		limit = "smallStruct",
	},
	{
		name = "Strings",
		schema = { type = "array", of = "string" },
		metadata = { "array", { "string" } },
		values = function(scale)
			return { list(500 * scale, word) }
		end,
	},
	{
		name = "Strings, with utf8 = false",
		schema = { type = "array", of = { type = "string", utf8 = false } },
		metadata = { "array", { "string" } },
		values = function(scale)
			return { list(500 * scale, word) }
		end,
	},
	{
		name = "Map",
		schema = { type = "map", key = "string", value = "u16" },
		metadata = { "map", { "string" }, { "u16" } },
		values = function(scale)
			return list(8, function()
				return scores(500 * scale)
			end)
		end,
	},
}

return workloads

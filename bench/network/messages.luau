-- What the network suite sends. Each message has its config, and `make`, which gives its nth value. Every number
-- survives its type exactly.
export type Message = { config: any, make: (n: number, player: any, part: any) -> any }

local SHOT = { weapon = "u16", origin = "Vector3", direction = "Vector3", charged = "boolean" }
local ENTITY = { id = "u8", x = "u8", y = "u8", z = "u8", orientation = "u8", animation = "u8" }
local ORDERS = { "buy", "sell", "drop" }
local NOTICES = { "info", "warning", "reward" }

local function point(n: number): vector
	return vector.create(n % 512 / 4, n % 97 - 40, n % 1000 / 8)
end

local function itemName(n: number): string
	return string.format("item_%07d", n)
end

local function list(count: number, make: (index: number) -> any): { any }
	local items = table.create(count)
	for index = 1, count do
		items[index] = make(index)
	end
	return items
end

local function nothing() end

local messages: { [string]: Message } = {
	Nothing = { config = { from = "client" }, make = nothing },
	Byte = {
		config = { from = "client", data = "u8" },
		make = function(n)
			return n % 256
		end,
	},
	Shot = {
		config = { from = "both", data = SHOT },
		make = function(n)
			return { weapon = n % 65536, origin = point(n), direction = point(n * 7), charged = n % 3 == 0 }
		end,
	},
	Order = {
		config = {
			from = "client",
			data = {
				item = "string",
				count = "u8",
				kind = { type = "literal", values = ORDERS },
				note = { type = "string", optional = true },
				slot = { x = "i16", y = "i16" },
			},
		},
		make = function(n)
			local slot = { x = n % 200 - 100, y = n % 77 }
			return { item = itemName(n), count = n % 256, kind = ORDERS[n % 3 + 1], slot = slot }
		end,
	},
	Scores = {
		config = { from = "client", data = { type = "map", key = "string", value = "u16" } },
		make = function(n)
			local scores = {}
			for index = 1, 20 do
				scores[string.format("player_%05d", (n * 20 + index) * 7919 % 100000)] = (n + index) % 65536
			end
			return scores
		end,
	},
	Entities = {
		config = { from = "client", data = { type = "array", of = ENTITY } },
		make = function(n)
			return list(100, function(id)
				local x, y, z = (n + id) % 256, n * id % 256, (n + 3 * id) % 256
				return { id = id, x = x, y = y, z = z, orientation = id * 7 % 256, animation = n % 256 }
			end)
		end,
	},
	Booleans = {
		config = { from = "client", data = { type = "array", of = "boolean" } },
		make = function(n)
			return list(1000, function(index)
				return (n + index) ^ 2 % 1009 % 2 == 0
			end)
		end,
	},

	Input = {
		config = {
			from = "client",
			unreliable = true,
			data = { tick = "u32", flags = "u8", moveX = "f32", moveZ = "f32", yaw = "f32", pitch = "f32" },
		},
		make = function(n)
			local yaw, pitch = n % 360 / 2, n % 90 / 4
			return { tick = n, flags = n % 256, moveX = n % 9 / 8, moveZ = n % 5 / 4, yaw = yaw, pitch = pitch }
		end,
	},
	Projectile = {
		config = {
			from = "server",
			unreliable = true,
			data = {
				id = "u16",
				weapon = "u16",
				owner = { type = "Instance", class = "Player" },
				origin = "Vector3",
				velocity = "Vector3",
			},
		},
		make = function(n, player)
			return { id = n % 65536, weapon = n % 40, owner = player, origin = point(n), velocity = point(n * 3) }
		end,
	},
	Npcs = {
		config = { from = "server", data = { type = "array", of = { id = "u16", position = "Vector3" } } },
		make = function(n)
			return list(20, function(id)
				return { id = id, position = point(n + id) }
			end)
		end,
	},
	Hit = {
		config = {
			from = "server",
			unreliable = true,
			data = {
				part = { type = "Instance", class = "BasePart", optional = true },
				damage = "u16",
				critical = "boolean",
			},
		},
		make = function(n, _, part)
			return { part = if n % 4 > 0 then part else nil, damage = n % 500, critical = n % 5 == 0 }
		end,
	},
	Attack = {
		config = { from = "client", data = { id = "u16", time = "f64", direction = "Vector3" } },
		make = function(n)
			return { id = n % 65536, time = n / 60, direction = point(n) }
		end,
	},
	Counter = {
		config = { from = "server", data = "u32" },
		make = function(n)
			return n * 1000
		end,
	},
	Dash = { config = { from = "client" }, make = nothing },
	Notice = {
		config = {
			from = "server",
			data = { kind = { type = "literal", values = NOTICES }, text = "string", seconds = "u8" },
		},
		make = function(n)
			local text = string.format("You have found %08d coins.", n)
			return { kind = NOTICES[n % 3 + 1], text = text, seconds = n % 10 }
		end,
	},
	Patch = {
		config = { from = "server", data = { changes = "unknown", version = "u32" } },
		make = function(n)
			return { changes = { coins = n, title = "Explorer", quests = { daily = n % 5 } }, version = n }
		end,
	},
	Buy = { config = { from = "client", data = "string", reply = "boolean" }, make = itemName },
}

return messages

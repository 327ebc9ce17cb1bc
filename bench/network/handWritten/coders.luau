--!native
--!optimize 2
-- Each message of the suite as straight-line buffer code. Both directions check types, ranges, UTF-8 and that numbers
-- are finite; a read past the end is left to `buffer` to refuse. An `unknown` is neither checked nor copied.
-- `write(bytes, at, value, blobs)` returns where it ended. `read(bytes, at, packet)` returns the value and the same.
local MOST_F32 = 3.4028234663852886e38
local ORDERS, ORDER_CODES = { "buy", "sell", "drop" }, { buy = 1, sell = 2, drop = 3 }
local NOTICES, NOTICE_CODES = { "info", "warning", "reward" }, { info = 1, warning = 2, reward = 3 }

-- The compiler inlines these helpers.
local function check(holds: any)
	if not holds then
		error("a wrong value")
	end
end

local function whole(value: number, least: number, most: number): number
	check(value >= least and value <= most and value % 1 == 0)
	return value
end

local function single(value: number): number
	check(value >= -MOST_F32 and value <= MOST_F32)
	return value
end

local function finite(value: number): number
	check(type(value) == "number" and value * 0 == 0)
	return value
end

local function writeBoolean(bytes: buffer, at: number, value: boolean)
	check(type(value) == "boolean")
	buffer.writeu8(bytes, at, if value then 1 else 0)
end

local function readBoolean(bytes: buffer, at: number): boolean
	local byte = buffer.readu8(bytes, at)
	check(byte < 2)
	return byte == 1
end

local function writeVector(bytes: buffer, at: number, value: any)
	local x, y, z = value.X, value.Y, value.Z
	check(type(value) == "vector" and (x + y + z) * 0 == 0)
	buffer.writef32(bytes, at, x)
	buffer.writef32(bytes, at + 4, y)
	buffer.writef32(bytes, at + 8, z)
end

local function readVector(bytes: buffer, at: number): any
	local x, y, z = buffer.readf32(bytes, at), buffer.readf32(bytes, at + 4), buffer.readf32(bytes, at + 8)
	check((x + y + z) * 0 == 0)
	return Vector3.new(x, y, z)
end

local function writeText(bytes: buffer, at: number, text: string): number
	check(type(text) == "string" and #text < 256 and utf8.len(text))
	buffer.writeu8(bytes, at, #text)
	buffer.writestring(bytes, at + 1, text)
	return at + 1 + #text
end

local function readText(bytes: buffer, at: number): (string, number)
	local length = buffer.readu8(bytes, at)
	local text = buffer.readstring(bytes, at + 1, length)
	check(utf8.len(text))
	return text, at + 1 + length
end

local function instance(value: any, class: string): any
	check(typeof(value) == "Instance" and value:IsA(class))
	return value
end

local function readBlob(packet: any): any
	packet.blobsRead += 1
	return packet.blobs[packet.blobsRead]
end

local coders = {}

coders.Nothing = {
	write = function(_: buffer, at: number)
		return at
	end,
	read = function(_: buffer, at: number)
		return nil, at
	end,
}
coders.Dash = coders.Nothing

coders.Byte = {
	write = function(bytes: buffer, at: number, value: number)
		buffer.writeu8(bytes, at, whole(value, 0, 255))
		return at + 1
	end,
	read = function(bytes: buffer, at: number)
		return buffer.readu8(bytes, at), at + 1
	end,
}

coders.Shot = {
	write = function(bytes: buffer, at: number, shot: any)
		buffer.writeu16(bytes, at, whole(shot.weapon, 0, 65535))
		writeVector(bytes, at + 2, shot.origin)
		writeVector(bytes, at + 14, shot.direction)
		writeBoolean(bytes, at + 26, shot.charged)
		return at + 27
	end,
	read = function(bytes: buffer, at: number)
		local shot = {
			weapon = buffer.readu16(bytes, at),
			origin = readVector(bytes, at + 2),
			direction = readVector(bytes, at + 14),
			charged = readBoolean(bytes, at + 26),
		}
		return shot, at + 27
	end,
}

coders.Order = {
	write = function(bytes: buffer, at: number, order: any)
		local slot, note = order.slot, order.note
		buffer.writeu8(bytes, at, whole(order.count, 0, 255))
		buffer.writeu8(bytes, at + 1, ORDER_CODES[order.kind])
		buffer.writei16(bytes, at + 2, whole(slot.x, -32768, 32767))
		buffer.writei16(bytes, at + 4, whole(slot.y, -32768, 32767))
		buffer.writeu8(bytes, at + 6, if note == nil then 0 else 1)
		local after = writeText(bytes, at + 7, order.item)
		return if note == nil then after else writeText(bytes, after, note)
	end,
	read = function(bytes: buffer, at: number)
		local kind, note = ORDERS[buffer.readu8(bytes, at + 1)], nil
		check(kind)
		local item, after = readText(bytes, at + 7)
		if readBoolean(bytes, at + 6) then
			note, after = readText(bytes, after)
		end
		local slot = { x = buffer.readi16(bytes, at + 2), y = buffer.readi16(bytes, at + 4) }
		return { item = item, count = buffer.readu8(bytes, at), kind = kind, note = note, slot = slot }, after
	end,
}

coders.Scores = {
	write = function(bytes: buffer, start: number, scores: any)
		local at, count = start + 2, 0
		for name, score in scores do
			buffer.writeu16(bytes, at, whole(score, 0, 65535))
			at = writeText(bytes, at + 2, name)
			count += 1
		end
		buffer.writeu16(bytes, start, count)
		return at
	end,
	read = function(bytes: buffer, start: number)
		local scores, at = {}, start + 2
		for _ = 1, buffer.readu16(bytes, start) do
			local name, after = readText(bytes, at + 2)
			scores[name] = buffer.readu16(bytes, at)
			at = after
		end
		return scores, at
	end,
}

coders.Entities = {
	write = function(bytes: buffer, start: number, entities: any)
		local at = start + 2
		buffer.writeu16(bytes, start, #entities)
		for _, entity in entities do
			buffer.writeu8(bytes, at, whole(entity.id, 0, 255))
			buffer.writeu8(bytes, at + 1, whole(entity.x, 0, 255))
			buffer.writeu8(bytes, at + 2, whole(entity.y, 0, 255))
			buffer.writeu8(bytes, at + 3, whole(entity.z, 0, 255))
			buffer.writeu8(bytes, at + 4, whole(entity.orientation, 0, 255))
			buffer.writeu8(bytes, at + 5, whole(entity.animation, 0, 255))
			at += 6
		end
		return at
	end,
	read = function(bytes: buffer, start: number)
		local count, at = buffer.readu16(bytes, start), start + 2
		local entities = table.create(count)
		for index = 1, count do
			entities[index] = {
				id = buffer.readu8(bytes, at),
				x = buffer.readu8(bytes, at + 1),
				y = buffer.readu8(bytes, at + 2),
				z = buffer.readu8(bytes, at + 3),
				orientation = buffer.readu8(bytes, at + 4),
				animation = buffer.readu8(bytes, at + 5),
			}
			at += 6
		end
		return entities, at
	end,
}

-- A byte for each, where Keywire packs eight.
coders.Booleans = {
	write = function(bytes: buffer, at: number, flags: any)
		buffer.writeu16(bytes, at, #flags)
		for index, flag in flags do
			writeBoolean(bytes, at + 1 + index, flag)
		end
		return at + 2 + #flags
	end,
	read = function(bytes: buffer, at: number)
		local count = buffer.readu16(bytes, at)
		local flags = table.create(count)
		for index = 1, count do
			flags[index] = readBoolean(bytes, at + 1 + index)
		end
		return flags, at + 2 + count
	end,
}

coders.Input = {
	write = function(bytes: buffer, at: number, input: any)
		buffer.writeu32(bytes, at, whole(input.tick, 0, 4294967295))
		buffer.writeu8(bytes, at + 4, whole(input.flags, 0, 255))
		buffer.writef32(bytes, at + 5, single(input.moveX))
		buffer.writef32(bytes, at + 9, single(input.moveZ))
		buffer.writef32(bytes, at + 13, single(input.yaw))
		buffer.writef32(bytes, at + 17, single(input.pitch))
		return at + 21
	end,
	read = function(bytes: buffer, at: number)
		local input = {
			tick = buffer.readu32(bytes, at),
			flags = buffer.readu8(bytes, at + 4),
			moveX = single(buffer.readf32(bytes, at + 5)),
			moveZ = single(buffer.readf32(bytes, at + 9)),
			yaw = single(buffer.readf32(bytes, at + 13)),
			pitch = single(buffer.readf32(bytes, at + 17)),
		}
		return input, at + 21
	end,
}

coders.Projectile = {
	write = function(bytes: buffer, at: number, projectile: any, blobs: { any })
		buffer.writeu16(bytes, at, whole(projectile.id, 0, 65535))
		buffer.writeu16(bytes, at + 2, whole(projectile.weapon, 0, 65535))
		writeVector(bytes, at + 4, projectile.origin)
		writeVector(bytes, at + 16, projectile.velocity)
		table.insert(blobs, instance(projectile.owner, "Player"))
		return at + 28
	end,
	read = function(bytes: buffer, at: number, packet: any)
		local projectile = {
			id = buffer.readu16(bytes, at),
			weapon = buffer.readu16(bytes, at + 2),
			origin = readVector(bytes, at + 4),
			velocity = readVector(bytes, at + 16),
			owner = instance(readBlob(packet), "Player"),
		}
		return projectile, at + 28
	end,
}

coders.Npcs = {
	write = function(bytes: buffer, start: number, npcs: any)
		local at = start + 2
		buffer.writeu16(bytes, start, #npcs)
		for _, npc in npcs do
			buffer.writeu16(bytes, at, whole(npc.id, 0, 65535))
			writeVector(bytes, at + 2, npc.position)
			at += 14
		end
		return at
	end,
	read = function(bytes: buffer, start: number)
		local count, at = buffer.readu16(bytes, start), start + 2
		local npcs = table.create(count)
		for index = 1, count do
			npcs[index] = { id = buffer.readu16(bytes, at), position = readVector(bytes, at + 2) }
			at += 14
		end
		return npcs, at
	end,
}

coders.Hit = {
	write = function(bytes: buffer, at: number, hit: any, blobs: { any })
		buffer.writeu16(bytes, at, whole(hit.damage, 0, 65535))
		writeBoolean(bytes, at + 2, hit.critical)
		buffer.writeu8(bytes, at + 3, if hit.part == nil then 0 else 1)
		if hit.part ~= nil then
			table.insert(blobs, instance(hit.part, "BasePart"))
		end
		return at + 4
	end,
	read = function(bytes: buffer, at: number, packet: any)
		local part = if readBoolean(bytes, at + 3) then instance(readBlob(packet), "BasePart") else nil
		return { part = part, damage = buffer.readu16(bytes, at), critical = readBoolean(bytes, at + 2) }, at + 4
	end,
}

coders.Attack = {
	write = function(bytes: buffer, at: number, attack: any)
		buffer.writeu16(bytes, at, whole(attack.id, 0, 65535))
		buffer.writef64(bytes, at + 2, finite(attack.time))
		writeVector(bytes, at + 10, attack.direction)
		return at + 22
	end,
	read = function(bytes: buffer, at: number)
		local time = finite(buffer.readf64(bytes, at + 2))
		return { id = buffer.readu16(bytes, at), time = time, direction = readVector(bytes, at + 10) }, at + 22
	end,
}

coders.Counter = {
	write = function(bytes: buffer, at: number, value: number)
		buffer.writeu32(bytes, at, whole(value, 0, 4294967295))
		return at + 4
	end,
	read = function(bytes: buffer, at: number)
		return buffer.readu32(bytes, at), at + 4
	end,
}

coders.Notice = {
	write = function(bytes: buffer, at: number, notice: any)
		buffer.writeu8(bytes, at, NOTICE_CODES[notice.kind])
		buffer.writeu8(bytes, at + 1, whole(notice.seconds, 0, 255))
		return writeText(bytes, at + 2, notice.text)
	end,
	read = function(bytes: buffer, at: number)
		local kind = NOTICES[buffer.readu8(bytes, at)]
		check(kind)
		local text, after = readText(bytes, at + 2)
		return { kind = kind, text = text, seconds = buffer.readu8(bytes, at + 1) }, after
	end,
}

coders.Patch = {
	write = function(bytes: buffer, at: number, patch: any, blobs: { any })
		buffer.writeu32(bytes, at, whole(patch.version, 0, 4294967295))
		table.insert(blobs, patch.changes)
		return at + 4
	end,
	read = function(bytes: buffer, at: number, packet: any)
		return { changes = readBlob(packet), version = buffer.readu32(bytes, at) }, at + 4
	end,
}

coders.Buy = { write = writeText, read = readText }

coders.BuyReply = {
	write = function(bytes: buffer, at: number, bought: boolean)
		writeBoolean(bytes, at, bought)
		return at + 1
	end,
	read = function(bytes: buffer, at: number)
		return readBoolean(bytes, at), at + 1
	end,
}

return coders
